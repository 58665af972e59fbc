import type { Square } from '@ttycade/render';
import { type Open, wholeSquare } from '../open.ts';
import { bestNeighbor, type Moves, movesOf, type SearchOptions } from './moves.ts';
import { StepTable } from './step-table.ts';

const CALLER = 'grid.path()';

/**
 * A shortest way, without `from` and with `to`, or `undefined` if there is none. `from` need not be open.
 *
 * @example
 * const step = grid.path(tiles, monster, hero, { diagonal: true })?.[0];
 */
export function path(open: Open, from: Square, to: Square, options: SearchOptions = {}): Square[] | undefined {
  const moves = movesOf(CALLER, open, options);
  const [start, goal] = [wholeSquare(CALLER, from), wholeSquare(CALLER, to)];
  if (start.column === goal.column && start.row === goal.row) return [];
  const table = moves.isOpen(goal.column, goal.row) ? searchBack(moves, start, goal) : undefined;
  if (!table) return undefined;
  const way: Square[] = [];
  for (let left = table.get(start.column, start.row) - 1; left >= 0; left--) {
    // Of equally short ways, the one that heads for the goal looks natural.
    const score = (column: number, row: number): number =>
      table.get(column, row) === left ? (column - goal.column) ** 2 + (row - goal.row) ** 2 : Number.POSITIVE_INFINITY;
    way.push(bestNeighbor(moves, way.at(-1) ?? start, Number.POSITIVE_INFINITY, score) as Square);
  }
  return way;
}

/** A* from the goal to the start. Every step costs 1, so a list for each estimated length does the work of a heap. */
function searchBack(moves: Moves, start: Square, goal: Square): StepTable | undefined {
  const { isOpen, directions, within } = moves;
  const isDiagonal = directions.length > 4;
  const estimate = (column: number, row: number): number => {
    const across = Math.abs(column - start.column);
    const down = Math.abs(row - start.row);
    return isDiagonal ? Math.max(across, down) : across + down;
  };
  const table = new StepTable();
  table.set(goal.column, goal.row, 0);
  // One step adds 0, 1 or 2 to the estimated length, so three lists are used in turn.
  const lists: number[][] = [[], [], []];
  let length = estimate(goal.column, goal.row);
  lists[length % 3].push(goal.column, goal.row);
  for (let visited = 0; length <= within && lists.some((list) => list.length > 0); length++) {
    const list = lists[length % 3];
    while (list.length > 0) {
      const row = list.pop() as number;
      const column = list.pop() as number;
      const steps = table.get(column, row);
      const left = estimate(column, row);
      if (left === 0) return table;
      // A shorter way here was found after this entry was made.
      if (steps + left < length) continue;
      moves.checkVisited(++visited);
      // The last one in is the first out, so straight steps go in last.
      for (let turn = directions.length - 1; turn >= 0; turn--) {
        const direction = directions[turn];
        const nextColumn = column + direction.column;
        const nextRow = row + direction.row;
        if (table.get(nextColumn, nextRow) <= steps + 1) continue;
        const nextLeft = estimate(nextColumn, nextRow);
        if (nextLeft > 0 && !isOpen(nextColumn, nextRow)) continue;
        table.set(nextColumn, nextRow, steps + 1);
        lists[(steps + 1 + nextLeft) % 3].push(nextColumn, nextRow);
      }
    }
  }
  return undefined;
}
