import { type RowChange, UNLISTED } from '../writing/row-change.ts';

/** On a screen of fewer cells, looking for motion in every row takes too little time to be worth saving. */
const LEAST_CELLS = 5000;
const FAILURES_BEFORE_REST = 3;
const RETRY_EVERY = 32;
/** When a calm spell ends in a surge, something has begun, which may be too sparse to show in any one row. */
const RETRY_AT_SURGE = 2;
/** A resting row wakes if it costs twice as much as it did, and this many bytes more. */
const SURGE = 128;

/** Spares the search for motion in rows where it keeps failing, so that sprites and plasma do not pay for it. */
export class Rests {
  /** In a calm frame no resting row is retried, or comes nearer to its retry. Its own surge still wakes it. */
  private isCalm = false;
  private retryEvery = RETRY_EVERY;
  /** For each row, the changes since sliding last paid, and its recent cost in bytes. */
  private readonly failures: Int32Array;
  private readonly costs: Int32Array;
  private readonly isLarge: boolean;

  constructor(columns: number, rows: number) {
    this.failures = new Int32Array(rows).fill(1);
    this.costs = new Int32Array(rows);
    this.isLarge = columns * rows >= LEAST_CELLS;
  }

  beginFrame(isCalm: boolean, isSurge: boolean): void {
    this.retryEvery = this.isCalm && isSurge ? RETRY_AT_SURGE : RETRY_EVERY;
    this.isCalm = isCalm;
  }

  /** The bytes that a row may take before motion is looked for. None, if it is not resting. */
  allowance(row: number): number {
    const { failures, isCalm, retryEvery } = this;
    // Rows take their retries in turn, and one that succeeds wakes the next.
    const isDue = (!isCalm && (failures[row] + row) % retryEvery === 0) || (row > 0 && failures[row - 1] === 0);
    return this.isLarge && failures[row] >= FAILURES_BEFORE_REST && !isDue ? 2 * this.costs[row] + SURGE : 0;
  }

  note(row: number, bytes: number, hasPaid: boolean): void {
    const { failures, costs } = this;
    if (bytes === 0) return;
    if (hasPaid) failures[row] = 0;
    else if (!this.isCalm || failures[row] < FAILURES_BEFORE_REST) failures[row]++;
    // The cost fades slowly, so that a row which alternates between cheap and dear does not surge every time.
    costs[row] = Math.max(bytes, costs[row] - (costs[row] >> 3));
  }
}

const RETRY_BANDS_EVERY = 8;
/** A frame is not calm if half as many cells again have changed as lately, and this many more. */
const SURGE_CELLS = 16;
/** Nor if more than one cell in so many has, since a camera that started then would make no surge. */
const BUSY_SHARE = 4;

/** Tells the calm frames, such as those of sprites alone, in which rows that moved up or down are not looked for. */
export class Calm {
  /** After `holds`: whether far more has changed than lately. */
  isSurge = false;
  private failures = 0;
  /** The cells that the rows' guesses have left to paint in this frame, and lately in frames with no motion. */
  private cells = 0;
  private usualCells = 0;
  private readonly area: number;

  constructor(columns: number, rows: number) {
    this.area = columns * rows;
  }

  holds(changes: readonly RowChange[]): boolean {
    const { area, failures, usualCells } = this;
    let isCounted = true;
    this.cells = 0;
    for (const { isChanged, count, down } of changes) {
      if (count !== UNLISTED) this.cells += count;
      // Where a row is guessed to scroll, a short list means that it does.
      if (isChanged && (count === UNLISTED || down !== 0)) isCounted = false;
    }
    this.isSurge = this.cells > usualCells + (usualCells >> 1) + SURGE_CELLS;
    const isResting = area >= LEAST_CELLS && failures >= FAILURES_BEFORE_REST && failures % RETRY_BANDS_EVERY !== 0;
    return isResting && isCounted && !this.isSurge && this.cells * BUSY_SHARE <= area;
  }

  note(hasMoved: boolean): void {
    this.failures = hasMoved ? 0 : this.failures + 1;
    if (!hasMoved) this.usualCells = Math.max(this.cells, this.usualCells - (this.usualCells >> 2));
  }
}
