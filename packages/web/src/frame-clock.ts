import type { Clock } from '@ttycade/engine';

/** A longer gap between frames was time away, as in a hidden tab, and is not caught up on. */
const LONGEST_GAP = 0.25;
/** What such a gap counts as: half a tick, so that at the start ticks fall between frames and jitter moves none. */
const SHORT_GAP = 1 / 120;
/** Browsers round the time of a frame. */
const SLACK = 0.002;

/** Time that moves with the screen's refresh, so that each frame is shown whole and once. */
export class FrameClock implements Clock {
  readonly #onFrame: (now: number) => void;
  #now = 0;
  #stamp = Number.NEGATIVE_INFINITY;

  constructor(onFrame: (now: number) => void) {
    this.#onFrame = onFrame;
  }

  now(): number {
    return this.#now;
  }

  after(seconds: number, call: () => void): () => void {
    const due = this.#now + seconds - SLACK;
    const onFrame = (stamp: number): void => {
      const gap = (stamp - this.#stamp) / 1000;
      this.#stamp = stamp;
      this.#now += gap > LONGEST_GAP ? SHORT_GAP : gap;
      if (this.#now >= due) call();
      else request = requestAnimationFrame(onFrame);
      // Last, since input that is found here may cancel the request.
      this.#onFrame(this.#now);
    };
    let request = requestAnimationFrame(onFrame);
    return () => cancelAnimationFrame(request);
  }
}
