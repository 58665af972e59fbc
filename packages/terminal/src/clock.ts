/** Seconds on a clock that never goes back. */
export const now = (): number => performance.now() / 1000;

/** Calls back once, no sooner than `seconds` from now. Gives a function that cancels the call. */
export function after(seconds: number, call: () => void): () => void {
  const timer = setTimeout(call, Math.ceil(seconds * 1000));
  return () => clearTimeout(timer);
}

/** Calls back at a time that can be moved. It never keeps the process alive. */
export class Alarm {
  #timer: NodeJS.Timeout | undefined;
  #immediate: NodeJS.Immediate | undefined;
  readonly #ring: () => void;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  /** Replaces the time set before. `Infinity` turns the alarm off. */
  set(time: number): void {
    clearTimeout(this.#timer);
    clearImmediate(this.#immediate);
    if (time === Infinity) return;
    // After a slow frame, timers run before reads. The immediate lets bytes that came in time go first.
    const afterReads = (): void => {
      this.#immediate = setImmediate(() => (now() >= time ? this.#ring() : this.set(time)));
    };
    this.#timer = setTimeout(afterReads, Math.max(0, Math.ceil((time - now()) * 1000))).unref();
  }
}
