import { FOV, Path } from 'rot-js';
import { createRandom, grid, type Square } from 'ttycade';
import { bestTimes, type Row, type Suite } from '../suite.ts';

const SIZE = { columns: 200, rows: 200 };
const PLACES = 10;
const PASSES = 10;

type IsOpen = (column: number, row: number) => boolean;

/** Each side gives a count of squares for a pair of places. */
interface Work {
  ours(isOpen: IsOpen, from: Square, to: Square): number;
  theirs(isOpen: IsOpen, from: Square, to: Square): number;
  /** Shortest ways must be equally long. The two kinds of sight differ at the edges of shadows. */
  readonly mustAgree: boolean;
}

const sight = (radius: number): Work => ({
  mustAgree: false,
  ours: (isOpen, from) => grid.sight(isOpen, from, radius).length,
  theirs(isOpen, { column, row }) {
    let count = 0;
    new FOV.RecursiveShadowcasting(isOpen).compute(column, row, radius, () => count++);
    return count;
  },
});

const path = (diagonal: boolean): Work => ({
  mustAgree: true,
  ours: (isOpen, from, to) => grid.path(isOpen, from, to, { diagonal })?.length ?? -1,
  theirs(isOpen, from, to) {
    let count = -1;
    const search = new Path.AStar(to.column, to.row, isOpen, { topology: diagonal ? 8 : 4 });
    search.compute(from.column, from.row, () => count++);
    return count;
  },
});

const WORKS: Record<string, Work> = {
  'sight, radius 10': sight(10),
  'sight, radius 100': sight(100),
  'path, 4 ways': path(false),
  'path, 8 ways': path(true),
};

function measure(map: 'dungeon' | 'cave', name: string): Row {
  const random = createRandom(1);
  const { lines, floor } = grid[map](random, SIZE);
  const isOpen: IsOpen = (column, row) => lines[row]?.[column] === '.';
  const pairs = Array.from({ length: PLACES }, () => [random.pick(floor), random.pick(floor)]);
  const { ours, theirs, mustAgree } = WORKS[name];
  const jobs = [ours, theirs].map((side) => () => pairs.reduce((sum, [from, to]) => sum + side(isOpen, from, to), 0));
  // A look takes microseconds, so it needs more passes to warm up.
  const [ourTime, theirTime] = bestTimes(mustAgree ? PASSES : PASSES * 100, jobs);
  const [ourCount, theirCount] = jobs.map((job) => job());
  const failures = mustAgree && ourCount !== theirCount ? ['the lengths differ'] : [];
  if (ourTime > theirTime) failures.push('slower than rot-js');
  const cells = {
    map,
    'the work measured': name,
    ms: (ourTime / PLACES).toFixed(4),
    'rot-js ms': (theirTime / PLACES).toFixed(4),
    ratio: (ourTime / theirTime).toFixed(2),
    squares: String(ourCount),
    'rot-js squares': String(theirCount),
  };
  return { cells, failures };
}

export const grids: Suite = {
  name: 'grids',
  description: 'sight and paths on 200x200 maps (target: no slower than rot-js)',
  async *run() {
    for (const map of ['dungeon', 'cave'] as const) for (const name of Object.keys(WORKS)) yield measure(map, name);
  },
};
