import type { Readable } from 'node:stream';
import type { Capabilities } from './capabilities/capabilities.ts';
import { Alarm, now } from './clock.ts';
import { type Listening, listen } from './listen.ts';
import type { Link } from './output/link.ts';
import { ttyHandle } from './output/tty-handle.ts';
import { ATTRIBUTES_REPLY, canReadBlocked, readBlocked, type Wait } from './read-blocked.ts';

/** Seconds to wait for the release of the key that quit, which a multiplexer may still hold. */
const RELEASE_WAIT = 0.06;
const REPLY_WAIT = 0.5;
const LONGEST_REPLY_WAIT = 3;
const SLOW_LINK_BYTES_PER_SECOND = 10_000;

/**
 * Undoes every mode, then swallows the input that was already on its way, so that none reaches the shell.
 * The process's own terminal is done before this returns, as it must also work inside `process.exit`.
 * Any other stream is done when the promise resolves.
 */
export function handBack(
  input: Readable,
  link: Link,
  { answered, releases }: Capabilities,
  askedAt: number,
  leave: string,
): Promise<void> {
  const backlog = link.unconfirmed / SLOW_LINK_BYTES_PER_SECOND;
  // Once npm has gone, the shell has the tty back and would be the one to get a reply.
  const readable = ttyHandle(input) ? readBlocked(input) !== undefined : input.readable;
  // The reply to this query comes after all that the terminal sent in the old modes.
  const delivered = link.finish(readable && answered ? `${leave}\x1b[c` : leave);
  if (!readable || !delivered) return Promise.resolve();
  const wait = {
    earliest: now() + (releases ? RELEASE_WAIT : 0),
    // Without an answer so far, it is the opening queries whose replies may yet come.
    latest: answered ? now() + Math.min(REPLY_WAIT + backlog, LONGEST_REPLY_WAIT) : askedAt + REPLY_WAIT,
  };
  if (!canReadBlocked(input)) return drain(input, wait);
  readBlocked(input, wait);
  return Promise.resolve();
}

function drain(input: Readable, { earliest, latest }: Wait): Promise<void> {
  return new Promise((resolve) => {
    let tail = '';
    const alarm = new Alarm(finish);
    const stopListening = listen([
      [input, 'data', swallow],
      ...['end', 'close', 'error'].map((name): Listening => [input, name, finish]),
    ]);
    alarm.set(Math.max(earliest, latest));

    function swallow(chunk: Buffer | string): void {
      tail = tail.slice(-256) + chunk.toString('latin1');
      if (ATTRIBUTES_REPLY.test(tail)) alarm.set(earliest);
    }

    function finish(): void {
      alarm.set(Infinity);
      stopListening();
      if (input.listenerCount('data') === 0) input.pause();
      resolve();
    }
  });
}
