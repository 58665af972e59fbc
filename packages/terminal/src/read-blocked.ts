import { closeSync, constants, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Readable } from 'node:stream';
import { now } from './clock.ts';
import { nap, ttyHandle, wouldBlock } from './output/tty-handle.ts';

/** How long to read: until `earliest`, and then until the reply to a device attributes query or `latest`. */
export interface Wait {
  readonly earliest: number;
  readonly latest: number;
}

export const ATTRIBUTES_REPLY = /\x1b\[\?[\d;]*c/;

const AT_ONCE: Wait = { earliest: 0, latest: 0 };
const CHILD_START_MS = 2000;
/** Long enough for the child's event loop to deliver what is waiting already. */
const LEAST_CHILD_MS = 20;
const CHILD = `
const [earliest, latest] = process.argv.slice(1).map(Number);
let [text, due] = ['', false];
function end() {
  require('node:fs').writeSync(1, text, null, 'latin1');
  process.exit();
}
const check = () => due && ${ATTRIBUTES_REPLY}.test(text) && end();
process.stdin.setRawMode(true).on('data', (chunk) => { text += chunk.toString('latin1'); check(); });
setTimeout(() => { due = true; check(); }, earliest);
setTimeout(() => setImmediate(end), latest);
`;

/** Whether `readBlocked` can read this stream: a POSIX tty, or the process's own terminal. */
export function canReadBlocked(input: Readable): boolean {
  return Boolean(ttyHandle(input)) || (input === process.stdin && process.stdin.isTTY);
}

/** Reads a terminal while the event loop does not turn. Gives `undefined` if it has gone, or is no longer ours. */
export function readBlocked(input: Readable, wait = AT_ONCE): Buffer | undefined {
  const handle = ttyHandle(input);
  handle?.setBlocking(false);
  if (handle) return readTty(handle.fd, wait);
  return process.platform === 'win32' ? readConsole(wait) : readOwnTty(wait);
}

/** Bun and Deno give no handle to make non-blocking, so the terminal is opened a second time. */
function readOwnTty(wait: Wait): Buffer | undefined {
  let fd: number;
  try {
    fd = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
  const bytes = readTty(fd, wait);
  closeSync(fd);
  return bytes;
}

function readTty(fd: number, { earliest, latest }: Wait): Buffer | undefined {
  const buffer = Buffer.alloc(4096);
  let text = '';
  let replied = false;
  do {
    try {
      const length = readSync(fd, buffer);
      if (length === 0) return undefined;
      text += buffer.toString('latin1', 0, length);
      replied ||= ATTRIBUTES_REPLY.test(text.slice(-length - 256));
    } catch (error) {
      if (!wouldBlock(error)) return undefined;
      if (now() < Math.max(earliest, latest)) nap();
    }
  } while (now() < earliest || (!replied && now() < latest));
  return Buffer.from(text, 'latin1');
}

/** Node cannot read a Windows console without blocking for good, so a child with an event loop of its own does it. */
function readConsole({ earliest, latest }: Wait): Buffer {
  const { spawnSync }: typeof import('node:child_process') = createRequire(process.execPath)('node:child_process');
  const [least, most] = [earliest, Math.max(earliest, latest)].map((time) =>
    Math.max(LEAST_CHILD_MS, Math.ceil((time - now()) * 1000)),
  );
  const { stdout } = spawnSync(process.execPath, ['-e', CHILD, String(least), String(most)], {
    stdio: ['inherit', 'pipe', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
    timeout: most + CHILD_START_MS,
  });
  return stdout ?? Buffer.alloc(0);
}
