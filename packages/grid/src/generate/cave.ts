import type { Random } from '@ttycade/core';
import { checkRandom, type Layout, type MapSize, Rock } from './rock.ts';

const CALLER = 'grid.cave()';
const FLOOR_AT_FIRST = 0.54;
const SMOOTHINGS = 4;

/**
 * A winding cave. The same `random` gives the same map.
 *
 * @example
 * const { lines, floor } = grid.cave(random, { columns: 60, rows: 22 });
 * const start = random.pick(floor);
 */
export function cave(random: Random, size: MapSize): Layout {
  checkRandom(CALLER, random);
  const rock = new Rock(CALLER, size);
  const { columns, rows, dug } = rock;
  const inside: number[] = [];
  for (let row = 1; row < rows - 1; row++) {
    for (let column = 1; column < columns - 1; column++) inside.push(row * columns + column);
  }
  for (const at of inside) dug[at] = Number(random.chance(FLOOR_AT_FIRST));
  for (let round = 0; round < SMOOTHINGS; round++) {
    const old = dug.slice();
    const three = (at: number): number => old[at - 1] + old[at] + old[at + 1];
    for (const at of inside) dug[at] = Number(three(at - columns) + three(at) + three(at + columns) >= 5);
  }
  // A small map may have closed up altogether.
  const [column, row] = [columns >> 1, rows >> 1];
  rock.dig({ column: column - 1, row: row - 1 }, { column: column + 1, row: row + 1 });
  joinHollows(rock, random, inside, row * columns + column);
  return rock.toLayout();
}

/** Spreads from `start` through floor first and rock second, and digs back from each hollow that it meets. */
function joinHollows({ columns, dug }: Rock, random: Random, inside: readonly number[], start: number): void {
  const [UNREACHED, EDGE] = [-1, -2];
  const cameFrom = new Int32Array(dug.length).fill(EDGE);
  for (const at of inside) cameFrom[at] = UNREACHED;
  cameFrom[start] = start;
  const steps = [-columns, 1, columns, -1];
  let [floor, rock, nextRock]: number[][] = [[start], [], []];
  while (floor.length + rock.length + nextRock.length > 0) {
    // Shuffled, so that tunnels wander.
    if (floor.length + rock.length === 0) [rock, nextRock] = [random.shuffle(nextRock), []];
    const at = (floor.pop() ?? rock.pop()) as number;
    for (const step of steps) {
      const next = at + step;
      if (cameFrom[next] !== UNREACHED) continue;
      cameFrom[next] = at;
      (dug[next] ? floor : nextRock).push(next);
      if (dug[next]) for (let back = at; !dug[back]; back = cameFrom[back]) dug[back] = 1;
    }
  }
}
