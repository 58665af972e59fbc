import { BACKGROUND, CELL, FOREGROUND, SPACE, setCell } from '../cells/cell.ts';
import { DEFAULT_INK } from '../color/ink.ts';

/** One row of cells. */
export type Row = Int32Array;

/** A glyph that no cell holds, for cells whose content on the terminal is not known. */
export const DAMAGED = -1;

/** What a terminal shows where it was erased in the default colours. */
export function blankRow(columns: number): Row {
  const row = new Int32Array(columns * CELL);
  for (let at = 0; at < row.length; at += CELL) setCell(row, at, SPACE, DEFAULT_INK, DEFAULT_INK);
  return row;
}

/** Views of each row of a grid of cells. */
export function splitRows(cells: Int32Array, rows: number): Row[] {
  const size = cells.length / rows;
  return Array.from({ length: rows }, (_, row) => cells.subarray(row * size, (row + 1) * size));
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

/** The index of the first cell from `from` on in which two rows differ, or their length. */
export function nextChange(wanted: Row, shown: Row, from: number): number {
  const { length } = wanted;
  let at = from;
  while (at < length && alike(wanted, at, shown, at)) at += CELL;
  return at;
}

/** The index just past the last cell in which two rows differ, or 0. */
export function endOfChanges(wanted: Row, shown: Row): number {
  let at = wanted.length - CELL;
  while (at >= 0 && alike(wanted, at, shown, at)) at -= CELL;
  return at + CELL;
}
