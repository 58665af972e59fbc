import type { Random } from '@ttycade/core';
import type { CellRect } from '@ttycade/graphics';
import type { Square } from '@ttycade/render';
import { checkRandom, type Layout, type MapSize, Rock } from './rock.ts';

const CALLER = 'grid.dungeon()';
/** Each room has a plot of its own, of at least this size if the map allows. */
const PLOT = { columns: 11, rows: 7 };
const LEAST_ROOM = 3;
/** The share of needless corridors that are dug all the same, so that there is a way round a monster. */
const LOOPS = 0.3;

/** The floor of a room. */
export interface Room extends CellRect {
  center: Square;
}

/**
 * Rooms joined by corridors, with some loops. The same `random` gives the same map.
 *
 * @example
 * const { lines, rooms } = grid.dungeon(random, { columns: 60, rows: 22 });
 * spawnMap(world, tileMap(lines, { '#': wall, '.': floor }));
 */
export function dungeon(random: Random, size: MapSize): Layout & { rooms: Room[] } {
  checkRandom(CALLER, random);
  const rock = new Rock(CALLER, size);
  const across = Math.max(1, Math.floor(rock.columns / PLOT.columns));
  const down = Math.max(1, Math.floor(rock.rows / PLOT.rows));
  const rooms = Array.from({ length: across * down }, (_, plot): Room => {
    const [column, columns] = spanIn(random, plot % across, rock.columns, across);
    const [row, rows] = spanIn(random, Math.floor(plot / across), rock.rows, down);
    rock.dig({ column, row }, { column: column + columns - 1, row: row + rows - 1 });
    return { column, row, columns, rows, center: { column: column + (columns >> 1), row: row + (rows >> 1) } };
  });
  const links = rooms.flatMap((_, plot) => [
    ...((plot + 1) % across > 0 ? [[plot, plot + 1]] : []),
    ...(plot + across < rooms.length ? [[plot, plot + across]] : []),
  ]);
  const leaders = rooms.map((_, plot) => plot);
  for (const [a, b] of random.shuffle(links)) {
    const [first, second] = [leaderOf(leaders, a), leaderOf(leaders, b)];
    if (first !== second || random.chance(LOOPS)) digCorridor(rock, random, rooms[a], rooms[b]);
    leaders[first] = second;
  }
  return { ...rock.toLayout(), rooms };
}

/** The start and length of a room along one side of its plot. Two rooms are 3 squares apart, so a corridor can turn between them. */
function spanIn(random: Random, plot: number, side: number, plots: number): [number, number] {
  const edgeOf = (index: number): number => Math.floor((index * (side + 1)) / plots);
  const [first, end] = [edgeOf(plot) + 1, edgeOf(plot + 1) - 2];
  const length = random.int(Math.max(LEAST_ROOM, (end - first) / 2), end - first);
  return [random.int(first, end - length), length];
}

/** The one room that stands for all that are joined to this one. */
function leaderOf(leaders: number[], room: number): number {
  let at = room;
  while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]];
  return at;
}

/** `b` is right of `a` or below it. The corridor leaves each squarely, and turns between them. */
function digCorridor(rock: Rock, random: Random, a: Room, b: Room): void {
  const [start, end] = [a, b].map(({ column, row, columns, rows }) => ({
    column: random.int(column, column + columns - 1),
    row: random.int(row, row + rows - 1),
  }));
  const isBeside = b.column > a.column + a.columns;
  const turn = isBeside
    ? { column: random.int(a.column + a.columns + 1, b.column - 2) }
    : { row: random.int(a.row + a.rows + 1, b.row - 2) };
  rock.dig(start, { ...start, ...turn });
  rock.dig({ ...start, ...turn }, { ...end, ...turn });
  rock.dig({ ...end, ...turn }, end);
}
