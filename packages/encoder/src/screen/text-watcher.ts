import type { RowChange } from '../writing/row-change.ts';
import { sameBytes } from '../writing/same-bytes.ts';

/** Finds the rows whose text has changed, by keeping a copy. */
export class TextWatcher {
  /** For each row, whether it has any text, and whether it has now or had in the frame before. */
  readonly has: Uint8Array;
  readonly hasOrHad: Uint8Array;
  private readonly live: Uint8Array;
  private readonly copy: Uint8Array;
  private readonly liveRows: Uint8Array[];
  private readonly copyRows: Uint8Array[];
  private readonly zeros: Uint8Array;
  /** All rows but the last, and all but the first. */
  private readonly upper: Uint8Array;
  private readonly lower: Uint8Array;

  constructor({ buffer, byteOffset, byteLength }: Int32Array, rows: number) {
    const size = byteLength / rows || 0;
    const split = (bytes: Uint8Array): Uint8Array[] =>
      Array.from({ length: rows }, (_, row) => bytes.subarray(row * size, (row + 1) * size));
    this.has = new Uint8Array(rows);
    this.hasOrHad = new Uint8Array(rows);
    this.live = new Uint8Array(buffer, byteOffset, byteLength);
    this.copy = new Uint8Array(byteLength);
    this.liveRows = split(this.live);
    this.copyRows = split(this.copy);
    this.zeros = new Uint8Array(size);
    this.upper = this.live.subarray(0, byteLength - size);
    this.lower = this.live.subarray(size);
  }

  markChanges(changes: readonly RowChange[]): void {
    const { has, hasOrHad, liveRows, copyRows } = this;
    hasOrHad.set(has);
    if (has.includes(1) ? sameBytes(this.live, this.copy) : this.isBlank()) return;
    for (let row = 0; row < changes.length; row++) {
      if (sameBytes(liveRows[row], copyRows[row])) continue;
      copyRows[row].set(liveRows[row]);
      changes[row].isChanged = true;
      has[row] = sameBytes(liveRows[row], this.zeros) ? 0 : 1;
      hasOrHad[row] = 1;
    }
  }

  /** The first row is blank, and each is like the one before. Leaving the copy unread keeps it out of the processor's cache. */
  private isBlank(): boolean {
    return this.live.length === 0 || (sameBytes(this.liveRows[0], this.zeros) && sameBytes(this.upper, this.lower));
  }
}
