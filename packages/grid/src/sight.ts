import type { Square } from '@ttycade/render';
import { type Open, tilesOf, toFunction, wholeSquare } from './open.ts';

const MOST_RADIUS = 1000;

/** For each quarter of the view: the step away from the eye, then the step across. */
const QUARTERS = [
  [0, -1, 1, 0],
  [1, 0, 0, 1],
  [0, 1, -1, 0],
  [-1, 0, 0, -1],
] as const;

/** A line of squares at one depth, between two slopes. Slopes are fractions of whole numbers, so that ties are exact. */
type Beam = [depth: number, startRise: number, startRun: number, endRise: number, endRun: number];

/**
 * The squares that can be seen from one, each once, walls included. If one open square sees another, that one sees it.
 *
 * @example
 * tiles.light(grid.sight(tiles, { column: 4, row: 9 }, 8));
 */
export function sight(open: Open, from: Square, radius: number): Square[] {
  const isOpen = toFunction(open);
  const eye = wholeSquare('grid.sight()', from);
  if (!(radius >= 0 && radius <= MOST_RADIUS)) {
    throw new Error(`grid.sight() needs a radius from 0 to ${MOST_RADIUS} squares, not ${radius}.`);
  }
  // The extra half rounds the circle off: without it, one square sticks out on each side.
  const reach = (radius + 0.5) ** 2;
  const seen = [eye];
  // Two quarters share each diagonal.
  const diagonals = new Set<number>();
  const isNewDiagonal = (quarter: number, depth: number, across: number): boolean => {
    const key = depth * 4 + ((across > 0 ? quarter + 1 : quarter) % 4);
    return !diagonals.has(key) && Boolean(diagonals.add(key));
  };

  for (let quarter = 0; quarter < QUARTERS.length; quarter++) {
    const [awayX, awayY, acrossX, acrossY] = QUARTERS[quarter];
    const beams: Beam[] = [[1, -1, 1, 1, 1]];
    for (let beam = beams.pop(); beam; beam = beams.pop()) {
      const [depth, , , endRise, endRun] = beam;
      if (depth * depth >= reach) continue;
      let [, startRise, startRun] = beam;
      const first = Math.floor((2 * depth * startRise + startRun) / (2 * startRun)) | 0;
      const last = Math.ceil((2 * depth * endRise - endRun) / (2 * endRun)) | 0;
      let wasClear = false;
      for (let across = first; across <= last; across++) {
        const column = (eye.column + depth * awayX + across * acrossX) | 0;
        const row = (eye.row + depth * awayY + across * acrossY) | 0;
        const isClear = isOpen(column, row);
        if (isClear && !wasClear && across > first) {
          startRise = 2 * across - 1;
          startRun = 2 * depth;
        } else if (!isClear && wasClear) beams.push([depth + 1, startRise, startRun, 2 * across - 1, 2 * depth]);
        wasClear = isClear;
        // An open square shows only if its middle does, which makes sight symmetric. Any part of a wall will do.
        if (isClear && (across * startRun < depth * startRise || across * endRun > depth * endRise)) continue;
        if (depth * depth + across * across >= reach) continue;
        if (Math.abs(across) < depth || isNewDiagonal(quarter, depth, across)) seen.push({ column, row });
      }
      if (wasClear) beams.push([depth + 1, startRise, startRun, endRise, endRun]);
    }
  }
  const tiles = tilesOf(open);
  if (!tiles) return seen;
  return seen.filter(({ column, row }) => column >= 0 && row >= 0 && column < tiles.columns && row < tiles.rows);
}
