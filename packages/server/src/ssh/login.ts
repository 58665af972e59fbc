import type { AuthContext, AuthenticationType, PublicKeyAuthContext } from 'ssh2';
import { fingerprintOf, parseKey } from './keys.ts';

/** A guest has no key. */
export interface Login {
  readonly user: string;
  readonly key?: string;
}

/**
 * Answers one attempt to log in. A client tries its keys first, and then is let in as a guest with no question asked.
 * `onLogin` is called just before it is let in.
 */
export function answer(attempt: AuthContext, allowed: Set<string> | undefined, onLogin: (login: Login) => void): void {
  const user = attempt.username;
  const methods: AuthenticationType[] = allowed ? ['publickey'] : ['publickey', 'keyboard-interactive'];
  const key = attempt.method === 'publickey' ? keyOf(attempt) : undefined;
  const isWelcome = key ? (allowed?.has(key) ?? true) : attempt.method === 'keyboard-interactive' && !allowed;
  if (!isWelcome) {
    attempt.reject(methods);
    return;
  }
  // With no signature, the client only asks whether the key would do.
  if (attempt.method !== 'publickey' || attempt.signature) onLogin({ user, key });
  attempt.accept();
}

/** The key's fingerprint, unless the signature is wrong: ssh2 does not check it. */
function keyOf({ key: offered, signature, blob, hashAlgo }: PublicKeyAuthContext): string | undefined {
  const key = parseKey(offered.data);
  if (key?.type !== offered.algo) return undefined;
  // `verify` may give an Error, which is truthy.
  return !signature || (blob && key.verify(blob, signature, hashAlgo) === true) ? fingerprintOf(key) : undefined;
}
