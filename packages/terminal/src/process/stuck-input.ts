import type { Readable } from 'node:stream';
import { Decoder } from '../decode/decoder.ts';
import { CTRL } from '../decode/keystroke.ts';
import { readBlocked } from '../read-blocked.ts';

/** Looks for Ctrl+C or a closed terminal while the game is stuck. A game that was only slow still gets its keys. */
export function requestIn(input: Readable, env: NodeJS.ProcessEnv): 'SIGINT' | 'SIGHUP' | undefined {
  const bytes = readBlocked(input);
  if (!bytes) return 'SIGHUP';
  if (bytes.length === 0) return undefined;
  process.nextTick(() => input.emit('data', bytes));
  let interrupted = false;
  new Decoder(env, {
    key({ key, modifiers, type }) {
      interrupted ||= key === 'c' && (modifiers & CTRL) !== 0 && type !== 'release';
    },
    event() {},
    reply() {},
  }).feed(bytes);
  return interrupted ? 'SIGINT' : undefined;
}
