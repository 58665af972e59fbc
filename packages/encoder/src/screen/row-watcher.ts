import { sameBytes } from '../writing/same-bytes.ts';

/** Views of the bytes of each row of an array. */
export function splitBytes({ buffer, byteOffset, byteLength }: ArrayBufferView, rows: number): Uint8Array[] {
  const size = byteLength / rows;
  return Array.from({ length: rows }, (_, row) => new Uint8Array(buffer, byteOffset + row * size, size));
}

/** Finds the rows of an array that have changed, by keeping a copy: callers write to the memory directly. */
export class RowWatcher {
  /** The array as it was at the last call of `markChanges`. */
  readonly copy: Uint8Array;
  /** What `isEmpty` last found for each row, until the row changes. */
  private readonly emptiness: (boolean | undefined)[];
  private readonly zeros: Uint8Array;
  private readonly live: Uint8Array;
  private readonly liveRows: Uint8Array[];
  private readonly copyRows: Uint8Array[];

  constructor(array: ArrayBufferView, rows: number) {
    this.live = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    this.copy = new Uint8Array(array.byteLength);
    this.emptiness = Array(rows).fill(undefined);
    this.zeros = new Uint8Array(array.byteLength / rows || 0);
    this.liveRows = splitBytes(this.live, rows);
    this.copyRows = splitBytes(this.copy, rows);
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
