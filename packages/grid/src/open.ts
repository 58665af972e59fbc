import { quote } from '@ttycade/core';
import { type Square, TileGrid } from '@ttycade/render';
import { shown } from './shown.ts';

export type IsOpen = (column: number, row: number) => boolean;

/** Which squares can be crossed: a function, a `TileGrid` or a `TileLayer`. Solid tiles and all outside a grid are closed. */
export type Open = IsOpen | TileGrid | { readonly grid: TileGrid };

const FARTHEST = 2 ** 24;

export function tilesOf(open: Open): TileGrid | undefined {
  if (typeof open === 'function') return undefined;
  const tiles = open instanceof TileGrid ? open : open?.grid;
  if (tiles instanceof TileGrid) return tiles;
  throw new Error(
    `The map must be a TileGrid, the fields of a TileLayer or a function (column, row) => boolean, not ${quote(open)}.`,
  );
}

export function toFunction(open: Open): IsOpen {
  const tiles = tilesOf(open);
  if (!tiles) return open as IsOpen;
  const { columns, rows, squares, kinds } = tiles;
  return (column, row) =>
    column >= 0 &&
    row >= 0 &&
    column < columns &&
    row < rows &&
    kinds[squares[row * columns + column]]?.collision !== 'solid';
}

const isPlace = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= FARTHEST;

/** A copy with fractions rounded down, as `TileGrid.get` does. */
export function wholeSquare(caller: string, square: Square): Square {
  const { column, row } = square ?? {};
  if (!isPlace(column) || !isPlace(row)) {
    throw new Error(
      `${caller} takes squares such as { column: 3, row: 4 }, within ${FARTHEST} of 0, but got column ${shown(column)} and row ${shown(row)}.`,
    );
  }
  return { column: Math.floor(column) | 0, row: Math.floor(row) | 0 };
}
