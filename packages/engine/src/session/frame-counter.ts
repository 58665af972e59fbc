/** Sums of sixtieths fall just short of a second, which would count one frame too many. */
const WINDOW_SECONDS = 1 - 1e-6;

/** Counts the frames drawn in the last second of game time. */
export class FrameCounter {
  readonly #drawnAt: number[] = [];
  #now = 0;

  advance(seconds: number): void {
    this.#now += seconds;
  }

  /** Notes a frame, and gives the count. Drawing one tick twice is one frame. */
  count(): number {
    if (this.#drawnAt.at(-1) !== this.#now) this.#drawnAt.push(this.#now);
    while (this.#now - this.#drawnAt[0] >= WINDOW_SECONDS) this.#drawnAt.shift();
    return this.#drawnAt.length;
  }
}
