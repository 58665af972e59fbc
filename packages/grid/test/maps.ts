import { createRandom } from 'ttycade';

export const key = ({ column, row }) => `${column},${row}`;
export const openIn = (lines) => (column, row) => lines[row]?.[column] === '.';

/** Scattered walls, with the top left corner at a negative place so that searches cross 0. */
export function scatter(seed, side) {
  const random = createRandom(seed);
  const walls = random.float(0.05, 0.45);
  const all = Array.from({ length: side * side }, (_, at) => ({
    column: (at % side) - 5,
    row: Math.floor(at / side) - 5,
  }));
  const floor = all.filter(() => !random.chance(walls));
  const keys = new Set(floor.map(key));
  return { random, all, floor, isOpen: (column, row) => keys.has(key({ column, row })) };
}

export function breadthFirst(isOpen, goals, diagonal = false) {
  const steps = new Map(goals.map((goal) => [key(goal), 0]));
  const queue = [...goals];
  for (const here of queue) {
    for (const right of [-1, 0, 1]) {
      for (const down of [-1, 0, 1]) {
        const next = { column: here.column + right, row: here.row + down };
        if ((right && down && !diagonal) || steps.has(key(next)) || !isOpen(next.column, next.row)) continue;
        steps.set(key(next), steps.get(key(here)) + 1);
        queue.push(next);
      }
    }
  }
  return steps;
}
