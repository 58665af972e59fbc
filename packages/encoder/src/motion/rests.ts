import { type RowChange, UNLISTED } from '../writing/row-change.ts';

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
    const isDue = (failures + row) % RETRY_EVERY === 0 || (row > 0 && this.hasJustPaid(row - 1));
    return this.isLarge && failures >= FAILURES_BEFORE_REST && !isDue ? 2 * this.costs[row] + SURGE : 0;
  }

  hasJustPaid(row: number): boolean {
    return this.failures[row] === 0;
  }

  note(row: number, bytes: number, hasPaid: boolean): void {
    const { failures, costs } = this;
    if (bytes === 0) return;
    failures[row] = hasPaid ? 0 : failures[row] + 1;
    // The cost fades slowly, so that a row which alternates between cheap and dear does not surge every time.
    costs[row] = Math.max(bytes, costs[row] - (costs[row] >> 3));
  }
}

const RETRY_BANDS_EVERY = 8;
/** The search for bands wakes if half as many cells again have changed as lately, and this many more. */
const SURGE_CELLS = 16;

/** Likewise spares the search for rows that moved up or down, until much has changed. */
export class BandRest {
  private failures = 0;
  /** The cells that the rows' guesses have left to paint in this frame, and lately in frames with no motion. */
  private cells = 0;
  private usualCells = 0;
  private readonly isLarge: boolean;

  constructor(columns: number, rows: number) {
    this.isLarge = columns * rows >= LEAST_CELLS;
  }

  holds(changes: readonly RowChange[]): boolean {
    let isCounted = true;
    this.cells = 0;
    for (const { isChanged, count } of changes) {
      if (count !== UNLISTED) this.cells += count;
      else if (isChanged) isCounted = false;
    }
    const isCalm = isCounted && this.cells <= this.usualCells + (this.usualCells >> 1) + SURGE_CELLS;
    return this.isLarge && isCalm && this.failures >= FAILURES_BEFORE_REST && this.failures % RETRY_BANDS_EVERY !== 0;
  }

  note(hasMoved: boolean): void {
    this.failures = hasMoved ? 0 : this.failures + 1;
    if (!hasMoved) this.usualCells = Math.max(this.cells, this.usualCells - (this.usualCells >> 2));
  }
}
