import { BACKGROUND, CELL, FOREGROUND, SPACE, setCell } from '@ttycade/graphics';
import { DEFAULT_INK } from '@ttycade/render';

/** One row of cells, with views of the same memory that are quicker to compare. */
export interface Row extends Int32Array {
  readonly bytes: Uint8Array;
  /** 64-bit words, padded with zeros to an even number of cells. */
  readonly pairs: BigInt64Array;
}

/** A glyph that no cell holds, for cells whose content on the terminal is not known. */
export const DAMAGED = -1;

/** Rows of zeros, in one block of memory. */
export function makeRows(columns: number, rows: number): Row[] {
  const words = Math.ceil(columns / 2) * CELL;
  const size = words * BigInt64Array.BYTES_PER_ELEMENT;
  const buffer = new ArrayBuffer(rows * size);
  return Array.from({ length: rows }, (_, row) =>
    Object.assign(new Int32Array(buffer, row * size, columns * CELL), {
      bytes: new Uint8Array(buffer, row * size, columns * CELL * Int32Array.BYTES_PER_ELEMENT),
      pairs: new BigInt64Array(buffer, row * size, words),
    }),
  );
}

export function makeRow(columns: number): Row {
  return makeRows(columns, 1)[0];
}

/** What a terminal shows where it was erased in the default colours. */
export function blankRow(columns: number): Row {
  const row = makeRow(columns);
  for (let at = 0; at < row.length; at += CELL) setCell(row, at, SPACE, DEFAULT_INK, DEFAULT_INK);
  return row;
}

/** Whether the cells that start at two indexes are alike. One branch in place of three is mispredicted less. */
export function alike(one: Row, at: number, other: Row, otherAt: number): boolean {
  return (
    ((one[at] ^ other[otherAt]) |
      (one[at + FOREGROUND] ^ other[otherAt + FOREGROUND]) |
      (one[at + BACKGROUND] ^ other[otherAt + BACKGROUND])) ===
    0
  );
}

/** Whether two cells, which are three 64-bit words, are alike. V8 compares these in registers, and makes no BigInt. */
function twoAlike(one: BigInt64Array, other: BigInt64Array, word: number): boolean {
  return one[word] === other[word] && one[word + 1] === other[word + 1] && one[word + 2] === other[word + 2];
}

/** The index of the first cell from `from` on in which two rows differ, or their length. */
export function nextChange(wanted: Row, shown: Row, from: number): number {
  if (from >= wanted.length || !alike(wanted, from, shown, from)) return from;
  const one = wanted.pairs;
  const other = shown.pairs;
  const words = one.length;
  // Twos start at even cells, whose indexes are even too.
  let word = (from + (from & 1) * CELL) >> 1;
  while (word < words && twoAlike(one, other, word)) word += CELL;
  if (word >= words) return wanted.length;
  const at = 2 * word;
  return alike(wanted, at, shown, at) ? at + CELL : at;
}

/** The index just past the last cell in which two rows differ, or 0. */
export function endOfChanges(wanted: Row, shown: Row): number {
  const one = wanted.pairs;
  const other = shown.pairs;
  let word = one.length - CELL;
  while (word >= 0 && twoAlike(one, other, word)) word -= CELL;
  if (word < 0) return 0;
  const second = 2 * word + CELL;
  return second === wanted.length || alike(wanted, second, shown, second) ? second : second + CELL;
}
