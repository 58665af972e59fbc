import type { Square } from '@ttycade/render';
import { type Open, wholeSquare } from '../open.ts';
import { bestNeighbor, movesOf, type SearchOptions } from './moves.ts';
import { StepTable } from './step-table.ts';

const CALLER = 'grid.distances()';

/** How far each square is from the nearest goal, as the map was when this was made. */
export interface Distances {
  /** All that were reached, nearest first. */
  readonly squares: readonly Square[];
  /** In steps. `Infinity` if it was not reached. */
  at(square: Square): number;
  /** The neighbour that is nearest to a goal, if any is nearer than `from`. */
  toward(from: Square): Square | undefined;
  /** The neighbour that is farthest from the goals, if any is farther than `from`. */
  away(from: Square): Square | undefined;
}

/**
 * Measures the way from every square to the nearest goal, so one search serves any number of monsters.
 * A goal need not be open.
 *
 * @example
 * const toHero = grid.distances(tiles, [hero], { within: 20 });
 * const step = isAfraid ? toHero.away(monster) : toHero.toward(monster);
 */
export function distances(open: Open, goals: readonly Square[], options: SearchOptions = {}): Distances {
  const moves = movesOf(CALLER, open, options);
  if (!Array.isArray(goals)) throw new Error(`${CALLER} takes a list of goals. For one goal, write [goal].`);
  const table = new StepTable();
  const squares: Square[] = [];
  const reach = (column: number, row: number, steps: number): void => {
    table.set(column, row, steps);
    moves.checkVisited(squares.push({ column, row }));
  };
  for (const goal of goals) {
    const { column, row } = wholeSquare(CALLER, goal);
    if (table.get(column, row) > 0) reach(column, row, 0);
  }
  // The list grows as it is read.
  for (const square of squares) {
    const steps = table.get(square.column, square.row) + 1;
    if (steps > moves.within) break;
    for (const direction of moves.directions) {
      const column = square.column + direction.column;
      const row = square.row + direction.row;
      if (table.get(column, row) > steps && moves.isOpen(column, row)) reach(column, row, steps);
    }
  }
  const stepsAt = (column: number, row: number): number => table.get(column, row);
  const nearness = (column: number, row: number): number => {
    const steps = table.get(column, row);
    return Number.isFinite(steps) ? -steps : steps;
  };
  return {
    squares,
    at(square) {
      const { column, row } = wholeSquare(CALLER, square);
      return table.get(column, row);
    },
    toward(from) {
      const here = wholeSquare(CALLER, from);
      return bestNeighbor(moves, here, stepsAt(here.column, here.row), stepsAt);
    },
    away(from) {
      const here = wholeSquare(CALLER, from);
      // A closed square, or one just past `within`, has no count of its own.
      const around = moves.directions.map(({ column, row }) => stepsAt(here.column + column, here.row + row) + 1);
      return bestNeighbor(moves, here, -Math.min(stepsAt(here.column, here.row), ...around), nearness);
    },
  };
}
