import type { ModeSpec } from '@ttycade/render';

/** The pixels of one row of cells, line after line, with views of the same memory that are quicker to compare. */
export interface PixelRow {
  readonly words: Int32Array;
  readonly bytes: Uint8Array;
  /** Two pixels to a word, where every line has an even number. */
  readonly pairs: BigInt64Array | undefined;
}

export function splitPixels({ buffer, byteOffset, length }: Uint32Array, width: number, rows: number): PixelRow[] {
  const size = length / rows;
  return Array.from({ length: rows }, (_, row) => {
    const start = byteOffset + row * size * 4;
    return {
      words: new Int32Array(buffer, start, size),
      bytes: new Uint8Array(buffer, start, size * 4),
      pairs: width % 2 === 0 ? new BigInt64Array(buffer, start, size / 2) : undefined,
    };
  });
}

/** Lists the columns whose pixels differ between two rows, and returns how many they are. */
export function listDifferences(one: PixelRow, other: PixelRow, mode: ModeSpec, list: Uint16Array): number {
  if (one.pairs && other.pairs && mode.width === 2) return listWideCells(one.pairs, other.pairs, list);
  if (one.pairs && other.pairs && mode.height === 2) return listHalfBlocks(one.pairs, other.pairs, list);
  const columns = list.length;
  const below = (mode.height - 1) * columns;
  const [a, b] = [one.words, other.words];
  let count = 0;
  for (let column = 0; column < columns; column++) {
    if (a[column] !== b[column] || a[column + below] !== b[column + below]) list[count++] = column;
  }
  return count;
}

/** V8 compares 64-bit words in registers, and makes no BigInt. */
function listWideCells(a: BigInt64Array, b: BigInt64Array, list: Uint16Array): number {
  const columns = list.length;
  let count = 0;
  for (let column = 0; column < columns; column++) {
    let at = column;
    while (at < a.length && a[at] === b[at]) at += columns;
    if (at < a.length) list[count++] = column;
  }
  return count;
}

/** Two columns at a time. Of a pair that differs both are listed, and composing drops the one that has not changed. */
function listHalfBlocks(a: BigInt64Array, b: BigInt64Array, list: Uint16Array): number {
  const line = list.length >> 1;
  let count = 0;
  for (let at = 0; at < line; at++) {
    if (a[at] === b[at] && a[at + line] === b[at + line]) continue;
    list[count++] = 2 * at;
    list[count++] = 2 * at + 1;
  }
  return count;
}
