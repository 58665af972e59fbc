import { readSync } from 'node:fs';
import type { Readable } from 'node:stream';
import type { Capabilities } from './capabilities/capabilities.ts';
import { now } from './clock.ts';
import type { Link } from './output/link.ts';
import { LEAVE } from './output/modes.ts';
import { nap, ttyHandle, wouldBlock } from './output/tty-handle.ts';

/** Seconds to wait for the release of the key that quit, which a multiplexer may still hold. */
const RELEASE_WAIT = 0.06;
const REPLY_WAIT = 0.5;
const LONGEST_REPLY_WAIT = 3;
const SLOW_LINK_BYTES_PER_SECOND = 10_000;

/**
 * Undoes every mode, then swallows the input that was already on its way, so that none reaches the shell.
 * It is synchronous because it must also work inside `process.exit`.
 */
export function handBack(input: Readable, link: Link, { answered, releases }: Capabilities, askedAt: number): void {
  const handle = ttyHandle(input);
  const backlog = link.unconfirmed / SLOW_LINK_BYTES_PER_SECOND;
  // The reply to this query comes after all that the terminal sent in the old modes.
  const delivered = link.finish(handle && answered ? `${LEAVE}\x1b[c` : LEAVE);
  if (!handle || !delivered) return;
  const earliest = now() + (releases ? RELEASE_WAIT : 0);
  // Without an answer so far, it is the opening queries whose replies may yet come.
  const latest = answered ? now() + Math.min(REPLY_WAIT + backlog, LONGEST_REPLY_WAIT) : askedAt + REPLY_WAIT;
  handle.setBlocking(false);
  const buffer = Buffer.alloc(4096);
  let tail = '';
  let replied = false;
  do {
    try {
      const length = readSync(handle.fd, buffer);
      if (length === 0) return;
      tail = tail.slice(-256) + buffer.toString('latin1', 0, length);
      replied ||= /\x1b\[\?[\d;]*c/.test(tail);
    } catch (error) {
      if (!wouldBlock(error)) return;
      nap();
    }
  } while (now() < earliest || (!replied && now() < latest));
}
