import type { Writable } from 'node:stream';
import { Receipts } from './receipts.ts';
import { createSink, type Sink } from './sink.ts';

const STATUS_QUERY = Buffer.from('\x1b[5n');
const MOST_QUEUED = 8 * 1024 * 1024;

export interface LinkEvents {
  /** The link is free again. `lost` is true if output was thrown away meanwhile. */
  drain(lost: boolean): void;
  broken(): void;
}

/** The way to the screen: it never blocks, knows when it is behind, and holds a bounded amount. */
export class Link {
  #wasBusy = false;
  #lost = false;
  readonly #receipts = new Receipts(() => this.#checkDrained());
  readonly #sink: Sink;
  readonly #events: LinkEvents;

  /** With `keepsQueue`, what waits is sent on the way out too, as it is more than frames. */
  constructor(output: Writable, events: LinkEvents, keepsQueue = false) {
    this.#sink = createSink(output, () => this.#checkDrained(), events.broken, keepsQueue);
    this.#events = events;
  }

  get busy(): boolean {
    return this.#sink.queued > 0 || this.#receipts.behind;
  }

  /** Bytes that may still be on their way to the screen. */
  get unconfirmed(): number {
    return this.#receipts.unconfirmed;
  }

  /** Whether a status query is still to be answered. */
  get awaitsReply(): boolean {
    return this.#receipts.isWaiting;
  }

  write(data: Uint8Array | string): void {
    if (data.length === 0) return;
    this.#lost ||= this.#sink.queued > MOST_QUEUED;
    if (this.#lost) return;
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    this.#sink.write(bytes);
    if (this.#receipts.sent(bytes.length)) this.#sink.write(STATUS_QUERY);
    this.#wasBusy ||= this.busy;
  }

  noteStatusReply(): void {
    this.#receipts.received();
    this.#checkDrained();
  }

  /** Sends the last bytes for now. False if the link is stalled or gone. */
  finish(text: string): boolean {
    this.#receipts.reset();
    this.#wasBusy = this.#lost = false;
    return this.#sink.finish(Buffer.from(text));
  }

  #checkDrained(): void {
    if (!this.#wasBusy || this.busy) return;
    const lost = this.#lost;
    this.#wasBusy = this.#lost = false;
    this.#events.drain(lost);
  }
}
