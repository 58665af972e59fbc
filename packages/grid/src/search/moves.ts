import { checkKeys } from '@ttycade/core';
import type { Square } from '@ttycade/render';
import { type IsOpen, type Open, tilesOf, toFunction } from '../open.ts';
import { shown } from '../shown.ts';

export interface SearchOptions {
  /** Allows eight directions. A diagonal counts as one step, and may pass the corner of a wall. */
  readonly diagonal?: boolean;
  /** The most steps to look ahead. */
  readonly within?: number;
}

/** How a search may move, and how far. */
export interface Moves {
  readonly isOpen: IsOpen;
  /** Straight ones come first. */
  readonly directions: readonly Square[];
  readonly within: number;
  /** Ends a search of a function that is open without end. */
  checkVisited(count: number): void;
}

const MOST_VISITED = 1024 * 1024;
const STRAIGHT = [
  { column: 0, row: -1 },
  { column: 1, row: 0 },
  { column: 0, row: 1 },
  { column: -1, row: 0 },
];
const ALL = [...STRAIGHT, ...STRAIGHT.map(({ column, row }) => ({ column: column - row, row: column + row }))];

export function movesOf(caller: string, open: Open, options: SearchOptions): Moves {
  checkKeys(`${caller} option`, options, ['diagonal', 'within']);
  const { diagonal = false, within = Number.POSITIVE_INFINITY } = options;
  if (typeof within !== 'number' || !(within >= 0)) {
    throw new Error(`${caller} needs \`within\` to be a number of steps from 0 up, not ${shown(within)}.`);
  }
  const most = tilesOf(open) ? Number.POSITIVE_INFINITY : MOST_VISITED;
  return {
    isOpen: toFunction(open),
    directions: diagonal ? ALL : STRAIGHT,
    within,
    checkVisited(count) {
      if (count <= most) return;
      throw new Error(
        `${caller} gave up after ${MOST_VISITED} squares. Make the function false outside the map, or give the option \`within\`.`,
      );
    },
  };
}

/** The neighbour with the lowest score, if that is below `limit`. Of equals, the first. */
export function bestNeighbor(
  { directions }: Moves,
  from: Square,
  limit: number,
  score: (column: number, row: number) => number,
): Square | undefined {
  let [best, least]: [Square | undefined, number] = [undefined, limit];
  for (const direction of directions) {
    const [column, row] = [from.column + direction.column, from.row + direction.row];
    const value = score(column, row);
    if (value < least) [best, least] = [{ column, row }, value];
  }
  return best;
}
