/** A `count` for a row whose changes were not listed, and must be found by comparing its cells. */
export const UNLISTED = -1;
/** A guess is good if it leaves at most one cell in so many to paint. */
const FEW = 6;

/** What is known of one row between composing it and sending it. */
export class RowChange {
  isChanged = true;
  /** How the row last moved, and so is guessed to move again: the last frame has what is wanted so far right and down. */
  across = 0;
  down = 0;
  /** From the left, the first `count` are the columns that a terminal would have wrong after that move. */
  readonly columns: Uint16Array;
  count = UNLISTED;

  constructor(columns: number) {
    this.columns = new Uint16Array(columns);
  }

  isListedFor(across: number, down: number): boolean {
    return this.count !== UNLISTED && across === this.across && down === this.down;
  }

  /** Whether this was the guess, and it left little to paint. */
  hasMoved(across: number, down: number): boolean {
    return this.isListedFor(across, down) && (this.count - Math.abs(across)) * FEW <= this.columns.length;
  }
}
