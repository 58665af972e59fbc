import { TIME_TOLERANCE } from './time.ts';

/** After a longer stall the game loses the time, as racing to catch up would be worse to play. */
const LONGEST_CATCH_UP = 0.25;

/** Turns real time, however unevenly it is reported, into ticks of a fixed length. */
export class FixedStep {
  #accumulated = 0;

  add(seconds: number, tickRate: number): void {
    this.#accumulated = Math.min(this.#accumulated + seconds, LONGEST_CATCH_UP + 1 / tickRate);
  }

  /** Whether a tick is due. If so it counts as done. */
  take(tickRate: number): boolean {
    if (this.untilNext(tickRate) > TIME_TOLERANCE) return false;
    this.#accumulated -= 1 / tickRate;
    return true;
  }

  untilNext(tickRate: number): number {
    return 1 / tickRate - this.#accumulated;
  }
}
