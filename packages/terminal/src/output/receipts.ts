import { Alarm, now } from '../clock.ts';

const BYTES_PER_RECEIPT = 4096;
const LEAST_WINDOW = 8192;
/** As much may be on its way as the terminal took in this many seconds. */
const WINDOW_TIME = 0.25;
/** Seconds after which a receipt counts as lost, so that losing one cannot freeze the picture. */
const LOST_AFTER = 5;

/**
 * Keeps count of output that has left the process but not reached the screen. ssh accepts megabytes at once,
 * which on a slow link is minutes of frames, so a write that succeeds proves little. A status query does.
 */
export class Receipts {
  /** Bytes that the terminal has not confirmed. */
  unconfirmed = 0;
  #supported = false;
  #sinceQuery = 0;
  #awaited: number[] = [];
  #recent: { readonly time: number; readonly bytes: number }[] = [];
  #window = LEAST_WINDOW;
  readonly #alarm: Alarm;

  constructor(onLost: () => void) {
    this.#alarm = new Alarm(() => {
      this.reset();
      onLost();
    });
  }

  get behind(): boolean {
    return this.unconfirmed > this.#window;
  }

  get isWaiting(): boolean {
    return this.#awaited.length > 0;
  }

  /** Notes bytes sent, and tells whether a status query should follow them. */
  sent(bytes: number): boolean {
    if (!this.#supported) return false;
    this.unconfirmed += bytes;
    this.#sinceQuery += bytes;
    if (this.#sinceQuery < BYTES_PER_RECEIPT) return false;
    if (this.#awaited.push(this.#sinceQuery) === 1) this.#alarm.set(now() + LOST_AFTER);
    this.#sinceQuery = 0;
    return true;
  }

  /** Notes a status reply. The first answers the opening queries, and shows that the terminal gives them. */
  received(): void {
    const time = now();
    const bytes = this.#awaited.shift() ?? 0;
    this.#supported = true;
    this.unconfirmed -= bytes;
    this.#recent = this.#recent.filter((receipt) => receipt.time > time - WINDOW_TIME);
    // The newest receipt is left out: one large frame may have taken far longer than the window to arrive.
    this.#window = this.#recent.reduce((sum, receipt) => sum + receipt.bytes, LEAST_WINDOW);
    if (bytes > 0) this.#recent.push({ time, bytes });
    this.#alarm.set(this.#awaited.length > 0 ? time + LOST_AFTER : Infinity);
  }

  /** Forgets what is awaited. */
  reset(): void {
    this.#awaited = [];
    this.unconfirmed = this.#sinceQuery = 0;
    this.#alarm.set(Infinity);
  }
}
