/** The motion by which most rows of a frame moved and did nothing else. The next frame is likely to repeat it. */
export class Trend {
  /** Where the last frame had what was wanted, as a distance between indexes and in rows. */
  across = 0;
  down = 0;
  /** By how many rows this motion leads all others together. */
  lead = 0;

  /** Counts a row, in a running majority vote. */
  note(across: number, down: number): void {
    if (this.lead === 0) {
      this.across = across;
      this.down = down;
    }
    this.lead += across === this.across && down === this.down ? 1 : -1;
  }
}
