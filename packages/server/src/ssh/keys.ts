import { createHash, randomUUID } from 'node:crypto';
import { existsSync, linkSync, lstatSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { decodeText } from '@ttycade/assets';
import { quote, UsageError } from '@ttycade/core';
import ssh2, { type ParsedKey } from 'ssh2';
import type { Log } from '../log.ts';

/** As `ssh-keygen -l` shows it. */
export function fingerprintOf(key: ParsedKey): string {
  return `SHA256:${createHash('sha256').update(key.getPublicSSH()).digest('base64').replace(/=+$/, '')}`;
}

export function parseKey(data: string | Buffer): ParsedKey | undefined {
  try {
    const key = ssh2.utils.parseKey(data);
    return key instanceof Error ? undefined : key;
  } catch {
    return undefined;
  }
}

/** Reads the server's key, which it makes at the first start. */
export function loadHostKey(path: string): { text: string; fingerprint: string } {
  try {
    // A link to a key that is missing is for its owner to mend.
    if (!lstatSync(path, { throwIfNoEntry: false })) createHostKey(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot write ${quote(path)} (${code}). Check the disk's space and permissions.`);
  }
  const text = readText(path).replaceAll('\r\n', '\n');
  const key = parseKey(text);
  if (key?.isPrivateKey()) return { text, fingerprint: fingerprintOf(key) };
  throw new UsageError(
    `${quote(path)} is not a private key without a passphrase. Restore it, or remove it for a new one.`,
  );
}

function createHostKey(path: string): void {
  let text: string;
  // ssh2 cannot read about one in 250 of the keys that it makes.
  do text = ssh2.utils.generateKeyPairSync('ed25519').private;
  while (!parseKey(text));
  const draft = `${path}.${randomUUID()}`;
  writeFileSync(draft, text, { mode: 0o600, flush: true });
  try {
    // Unlike a rename, this never replaces the key of a server that started at the same moment.
    linkSync(draft, path);
  } catch {
    if (!existsSync(path)) writeFileSync(path, text, { mode: 0o600, flag: 'wx' });
  } finally {
    rmSync(draft);
  }
}

/** The fingerprints in a file of public keys. A key with options is left out, as they could not be enforced. */
export function readAuthorizedKeys(path: string, log: Log): Set<string> {
  const text = readText(path);
  const fix = 'Give a file with a public key on each line, as in ~/.ssh/id_ed25519.pub.';
  if (text.includes('PRIVATE KEY-----')) throw new UsageError(`${quote(path)} is a private key. ${fix}`);
  const fingerprints = new Set<string>();
  text.split(/\r\n?|\n/).forEach((line, index) => {
    if (/^\s*(#|$)/.test(line)) return;
    const key = parseKey(line.trim().split(/\s+/, 2).join(' '));
    if (key) fingerprints.add(fingerprintOf(key));
    else
      log('error', { message: `Skipped ${path}:${index + 1}. It takes Ed25519, ECDSA and RSA keys, with no options.` });
  });
  if (fingerprints.size === 0) throw new UsageError(`${quote(path)} holds no keys, so no one could join. ${fix}`);
  return fingerprints;
}

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${quote(path)} (${code ?? message}). Check the path and its permissions.`);
  }
}
