import { createRandom, grid, textArt, tileMap } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { breadthFirst, key, openIn, scatter } from './maps.ts';

const at = (column, row) => ({ column, row });
const everywhere = () => true;

describe.each([false, true])('with diagonal: %s', (diagonal) => {
  const apart = (a, b) => {
    const [across, down] = [Math.abs(a.column - b.column), Math.abs(a.row - b.row)];
    return diagonal ? Math.max(across, down) : across + down;
  };

  test('a path can be walked, and is as short as breadth-first search finds', () => {
    const outcomes = new Set();
    for (let seed = 0; seed < 40; seed++) {
      const { random, all, floor, isOpen } = scatter(seed, 20);
      const from = random.pick(all);
      const steps = breadthFirst(isOpen, [from], diagonal);
      for (const to of random.shuffle(floor).slice(0, 15)) {
        const way = grid.path(isOpen, from, to, { diagonal });
        outcomes.add(Boolean(way));
        expect(way?.length).toBe(steps.get(key(to)));
        if (!way?.length) continue;
        expect(way.at(-1)).toEqual(to);
        expect(way.every((next, i) => isOpen(next.column, next.row) && apart(way[i - 1] ?? from, next) === 1)).toBe(
          true,
        );
        expect(grid.path(isOpen, from, to, { diagonal, within: way.length })).toEqual(way);
        expect(grid.path(isOpen, from, to, { diagonal, within: way.length - 1 })).toBeUndefined();
      }
    }
    expect(outcomes.size).toBe(2);
  });

  test('distances match breadth-first search, and steps go one nearer or farther', () => {
    for (let seed = 0; seed < 20; seed++) {
      const { random, all, floor, isOpen } = scatter(seed, 16);
      const goals = [random.pick(floor), random.pick(floor)];
      const within = seed % 2 ? 5 : Infinity;
      const steps = new Map([...breadthFirst(isOpen, goals, diagonal)].filter(([, count]) => count <= within));
      const stepsAt = (square) => square && (steps.get(key(square)) ?? Infinity);
      const found = grid.distances(isOpen, goals, { diagonal, within });
      expect(all.map(found.at)).toEqual(all.map(stepsAt));
      expect(found.squares.map(stepsAt)).toEqual([...steps.values()]);
      const neighborAt = (square, change) =>
        stepsAt(
          found.squares.find((other) => apart(square, other) === 1 && stepsAt(other) === stepsAt(square) + change),
        );
      expect(found.squares.map(found.toward).map(stepsAt)).toEqual(
        found.squares.map((square) => neighborAt(square, -1)),
      );
      expect(found.squares.map(found.away).map(stepsAt)).toEqual(found.squares.map((square) => neighborAt(square, 1)));
    }
  });
});

test('a path needs an open end, and is empty on the spot', () => {
  expect(grid.path(openIn(['.#']), at(0, 0), at(1, 0))).toBeUndefined();
  expect(grid.path(openIn(['.#']), at(1.2, 0), at(1.9, 0.5))).toEqual([]);
});

test('fleeing from just out of range does not lead back in', () => {
  const near = grid.distances(everywhere, [at(0, 0)], { within: 3 });
  expect([near.away(at(4, 0)), near.toward(at(4, 0)), near.away(at(9, 0))]).toEqual([undefined, at(3, 0), undefined]);
});

test('sight is symmetric, and lists each square once', () => {
  for (let seed = 0; seed < 20; seed++) {
    const { floor, isOpen } = scatter(seed, 13);
    const views = floor.map((from) => grid.sight(isOpen, from, 3 + seed / 2).map(key));
    const sets = views.map((view) => new Set(view));
    expect(sets.map(({ size }) => size)).toEqual(views.map(({ length }) => length));
    const oneWay = floor.filter((a, i) => floor.some((b, j) => sets[i].has(key(b)) !== sets[j].has(key(a))));
    expect(oneWay).toEqual([]);
  }
});

test('sight fills a circle in the open', () => {
  const circle = scatter(0, 11).all.filter(({ column, row }) => Math.hypot(column, row) < 4.5);
  expect(grid.sight(everywhere, at(0, 0), 4).map(key).sort()).toEqual(circle.map(key).sort());
  expect(grid.sight(everywhere, at(2, 3), 0)).toEqual([at(2, 3)]);
});

test('sight shows all the walls of a room, and nothing behind them', () => {
  const lines = ['#######', '#...#.#', '#...#.#', '#######'];
  const seen = new Set(grid.sight(openIn(lines), at(1, 1), 20).map(key));
  const shown = lines.map((line, row) =>
    [...line].map((text, column) => (seen.has(key(at(column, row))) ? text : ' ')).join(''),
  );
  expect(shown).toEqual(['#####  ', '#...#  ', '#...#  ', '#####  ']);
});

test('in tiles, what is solid or outside is closed, and a change counts at once', () => {
  const [layer] = tileMap(['.#.', '.#.'], { '#': { cells: textArt(['#']), collision: 'solid' } }).layers;
  expect(grid.sight(layer, at(0, 0), 9).map(key).sort()).toEqual(['0,0', '0,1', '1,0', '1,1']);
  expect(grid.path(layer, at(0, 0), at(2, 0))).toBeUndefined();
  layer.grid.set(1, 1, undefined);
  expect(grid.path(layer.grid, at(0, 0), at(2, 0))).toEqual([at(0, 1), at(1, 1), at(2, 1), at(2, 0)]);
});

test.each(['dungeon', 'cave'])('a %s of any size is joined, walled in and follows its seed', (kind) => {
  for (let seed = 0; seed < 100; seed++) {
    const random = createRandom(seed);
    const size = seed < 5 ? { columns: 5, rows: 5 } : { columns: random.int(5, 70), rows: random.int(5, 30) };
    const map = grid[kind](createRandom(seed), size);
    const { lines, floor, rooms = [] } = map;
    expect(lines.map(({ length }) => length)).toEqual(Array(size.rows).fill(size.columns));
    expect(lines[0] + lines.at(-1) + lines.map((line) => line[0] + line.at(-1)).join('')).toMatch(/^#+$/);
    const reached = breadthFirst(openIn(lines), [floor[0]]);
    expect([...reached.keys()].sort().join()).toBe(floor.map(key).sort().join());
    expect(lines.join('').replaceAll('#', '').length).toBe(floor.length);
    for (const { column, row, columns, rows } of rooms) {
      expect(
        lines
          .slice(row, row + rows)
          .map((line) => line.slice(column, column + columns))
          .join(''),
      ).toMatch(/^\.{9,}$/);
    }
    expect(grid[kind](createRandom(seed), size).lines).toEqual(lines);
  }
  const [first, second] = [1, 2].map((seed) => grid[kind](createRandom(seed), { columns: 40, rows: 20 }));
  expect(first.lines).not.toEqual(second.lines);
  expect(JSON.parse(JSON.stringify(first))).toEqual(first);
});

test('noise is smooth, spans -1 to 1 and follows its seed', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => {
    const height = grid.noise(createRandom(seed));
    return Array.from({ length: 3000 }, (_, step) => height(step / 100));
  });
  expect(again).toEqual(first);
  expect(other[0]).not.toBe(first[0]);
  expect(Math.max(...first.map(Math.abs))).toBeLessThanOrEqual(1);
  expect(Math.max(...first) - Math.min(...first)).toBeGreaterThan(1);
  expect(Math.max(...first.slice(1).map((value, before) => Math.abs(value - first[before])))).toBeLessThan(0.1);
});

test.each([
  [() => grid.sight(['..'], at(0, 0), 3), /must be a TileGrid/],
  [() => grid.sight(everywhere, { x: 1, y: 1 }, 3), /squares such as/],
  [() => grid.sight(everywhere, at(0, 0)), /radius from 0 to 1000/],
  [() => grid.sight(everywhere, at(0, 0), '8'), /radius from 0 to 1000/],
  [() => grid.sight(everywhere, at(0, 0), Infinity), /radius from 0 to 1000/],
  [() => grid.path(everywhere, at(0, 0), at(NaN, 0)), /column NaN/],
  [() => grid.path(everywhere, at(0, 0), at(1, 0), { diagonals: true }), /diagonals.*diagonal/],
  [() => grid.path(everywhere, at(0, 0), at(1, 0), { within: null }), /number of steps/],
  [() => grid.path((column, row) => Math.hypot(column, row) > 2, at(0, 0), at(9, 0)), /gave up.*within/],
  [() => grid.distances(everywhere, [at(0, 0)]), /gave up.*within/],
  [() => grid.distances(everywhere, at(0, 0)), /write \[goal\]/],
  [() => grid.cave(7, { columns: 9, rows: 9 }), /`random` first/],
  [() => grid.noise(), /`random` first/],
  [() => grid.cave(createRandom(1), { width: 9, height: 9 }), /columns/],
  [() => grid.dungeon(createRandom(1)), /from 5 to 1024/],
  [() => grid.dungeon(createRandom(1), { columns: 1e6, rows: 1e6 }), /from 5 to 1024/],
])('bad input is refused with its cause: %#', (call, message) => {
  expect(call).toThrow(message);
});
