/** On a screen of fewer cells, looking for motion in every row takes too little time to be worth saving. */
const LEAST_CELLS = 5000;
const FAILURES_BEFORE_REST = 3;
const RETRY_EVERY = 32;
/** A resting row wakes if it costs twice as much as it did, and this many bytes more. */
const SURGE = 128;

/** Spares the search for motion in rows where it keeps failing, so that sprites and plasma do not pay for it. */
export class Rests {
  /** For each row, the changes since sliding last paid, and its recent cost in bytes. */
  private readonly failures: Int32Array;
  private readonly costs: Int32Array;
  private readonly isLarge: boolean;

  constructor(columns: number, rows: number) {
    this.failures = new Int32Array(rows).fill(1);
    this.costs = new Int32Array(rows);
    this.isLarge = columns * rows >= LEAST_CELLS;
  }

  /** The bytes that a row may take before motion is looked for. None, if it is not resting. */
  allowance(row: number): number {
    const failures = this.failures[row];
    // Rows take their retries in turn, and one that succeeds wakes the next.
    const isDue = (failures + row) % RETRY_EVERY === 0 || (row > 0 && this.failures[row - 1] === 0);
    return this.isLarge && failures >= FAILURES_BEFORE_REST && !isDue ? 2 * this.costs[row] + SURGE : 0;
  }

  note(row: number, bytes: number, hasPaid: boolean): void {
    const { failures, costs } = this;
    if (bytes === 0) return;
    failures[row] = hasPaid ? 0 : failures[row] + 1;
    // The cost fades slowly, so that a row which alternates between cheap and dear does not surge every time.
    costs[row] = Math.max(bytes, costs[row] - (costs[row] >> 3));
  }
}
