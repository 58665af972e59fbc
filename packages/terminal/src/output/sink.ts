import { writeSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { now } from '../clock.ts';
import { nap, type TtyHandle, ttyHandle, wouldBlock } from './tty-handle.ts';

/** Takes bytes without ever blocking. */
export interface Sink {
  /** How many bytes still wait in this process. */
  readonly queued: number;
  write(bytes: Uint8Array): void;
  /** Sends the last bytes for now, ahead of what waits if it can. False if they could not be sent. */
  finish(bytes: Uint8Array): boolean;
}

/** A tty's buffer may be as small as 1 KB, so while it drains briskly, waiting for a timer would starve it. */
const BRISK = 0.002;
const RETRY_MS = 2;
/** Seconds for which a stalled link may hold up the way out. */
const LONGEST_STALL = 2;
/** CAN, which ends a sequence that was cut off. */
const CANCEL = Uint8Array.of(0x18);

export function createSink(output: Writable, onEmpty: () => void, onBroken: () => void, keepsQueue: boolean): Sink {
  const handle = ttyHandle(output);
  if (handle) return new TtySink(handle, onEmpty, onBroken, keepsQueue);
  // Bound now, as the process's own `write` is about to be taken over for the logs.
  const write = output.write.bind(output);
  const send = (bytes: Uint8Array): boolean => {
    if (output.writable) write(Buffer.from(bytes), onEmpty);
    return output.writable;
  };
  return {
    get queued() {
      return output.writableLength;
    },
    write: send,
    finish: send,
  };
}

/** Writes straight to the descriptor, keeping its own queue: a stream's queue could not be dropped on the way out. */
class TtySink implements Sink {
  queued = 0;
  #queue: Uint8Array[] = [];
  #blocking = true;
  #broken = false;
  #retrying = false;
  #lastProgress = 0;
  readonly #handle: TtyHandle;
  readonly #onEmpty: () => void;
  readonly #onBroken: () => void;
  readonly #keepsQueue: boolean;

  constructor(handle: TtyHandle, onEmpty: () => void, onBroken: () => void, keepsQueue: boolean) {
    this.#keepsQueue = keepsQueue;
    this.#handle = handle;
    this.#onEmpty = onEmpty;
    this.#onBroken = onBroken;
  }

  write(bytes: Uint8Array): void {
    this.#setBlocking(false);
    const sent = this.queued > 0 ? 0 : this.#send(bytes);
    if (sent === bytes.length) return;
    this.#queue.push(Buffer.from(bytes.subarray(sent)));
    this.queued += bytes.length - sent;
    this.#retrySoon();
  }

  finish(bytes: Uint8Array): boolean {
    this.#setBlocking(false);
    const before = this.#keepsQueue || this.queued === 0 ? this.#queue : [CANCEL];
    let rest: Uint8Array = Buffer.concat([...before, bytes]);
    this.#queue = [];
    this.queued = 0;
    const start = now();
    for (;;) {
      rest = rest.subarray(this.#send(rest));
      const since = this.#keepsQueue ? Math.max(start, this.#lastProgress) : start;
      if (rest.length === 0 || now() > since + LONGEST_STALL) break;
      nap();
    }
    this.#setBlocking(true);
    return rest.length === 0 && !this.#broken;
  }

  #setBlocking(blocking: boolean): void {
    if (blocking !== this.#blocking) this.#handle.setBlocking(blocking);
    this.#blocking = blocking;
  }

  /** How many of the bytes need not be sent again. */
  #send(bytes: Uint8Array): number {
    try {
      const sent = writeSync(this.#handle.fd, bytes);
      this.#lastProgress = now();
      return sent;
    } catch (error) {
      if (wouldBlock(error)) return 0;
      if (!this.#broken) process.nextTick(this.#onBroken);
      this.#broken = true;
      return bytes.length;
    }
  }

  #retrySoon(): void {
    if (this.#retrying) return;
    this.#retrying = true;
    if (now() - this.#lastProgress < BRISK) setImmediate(() => this.#retry());
    else setTimeout(() => this.#retry(), RETRY_MS);
  }

  #retry(): void {
    this.#retrying = false;
    while (this.#queue.length > 0) {
      const sent = this.#send(this.#queue[0]);
      this.queued -= sent;
      if (sent < this.#queue[0].length) {
        this.#queue[0] = this.#queue[0].subarray(sent);
        this.#retrySoon();
        return;
      }
      this.#queue.shift();
    }
    this.#onEmpty();
  }
}
