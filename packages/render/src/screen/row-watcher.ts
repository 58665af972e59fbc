import { sameBytes } from '../encode/same-bytes.ts';

/** Finds the rows of an array that have changed, by keeping a copy: callers write to the memory directly. */
export class RowWatcher {
  /** What `isEmpty` last found for each row, until the row changes. */
  private readonly emptiness: (boolean | undefined)[];
  private readonly zeros: Uint8Array;
  private readonly live: Uint8Array;
  private readonly copy: Uint8Array;
  private readonly liveRows: Uint8Array[];
  private readonly copyRows: Uint8Array[];

  constructor({ buffer, byteOffset, byteLength }: ArrayBufferView, rows: number) {
    const size = byteLength / rows;
    const split = (bytes: Uint8Array): Uint8Array[] =>
      Array.from({ length: rows }, (_, row) => bytes.subarray(row * size, (row + 1) * size));
    this.live = new Uint8Array(buffer, byteOffset, byteLength);
    this.copy = new Uint8Array(byteLength);
    this.emptiness = Array(rows).fill(undefined);
    this.zeros = new Uint8Array(size || 0);
    this.liveRows = split(this.live);
    this.copyRows = split(this.copy);
  }

  /** Sets `changed[row]` to 1 for each row that differs from the last call. */
  markChanges(changed: Uint8Array): void {
    if (sameBytes(this.live, this.copy)) return;
    for (let row = 0; row < changed.length; row++) {
      if (sameBytes(this.liveRows[row], this.copyRows[row])) continue;
      changed[row] = 1;
      this.emptiness[row] = undefined;
    }
    this.copy.set(this.live);
  }

  /** Whether a row held only zeros at the last call of `markChanges`. */
  isEmpty(row: number): boolean {
    this.emptiness[row] ??= sameBytes(this.copyRows[row], this.zeros);
    return this.emptiness[row];
  }
}
