import type { Square } from '@ttycade/render';
import { type IsOpen, type Open, tilesOf, toFunction, wholeSquare } from './open.ts';
import { shown } from './shown.ts';

const MOST_RADIUS = 1000;

/** A quarter of the view: the step away from the eye, and a bit for the diagonal on each side of it. */
interface Quarter {
  readonly x: number;
  readonly y: number;
  readonly before: number;
  readonly after: number;
}

const QUARTERS: readonly Quarter[] = [
  { x: 0, y: -1, before: 1, after: 2 },
  { x: 1, y: 0, before: 2, after: 4 },
  { x: 0, y: 1, before: 4, after: 8 },
  { x: -1, y: 0, before: 8, after: 1 },
];

interface View {
  readonly isOpen: IsOpen;
  readonly eye: Square;
  /** The square of the distance at which sight ends. */
  readonly reach: number;
  readonly seen: Square[];
  /** By depth, the bits of the diagonals that are in `seen`. Two quarters share each. */
  readonly diagonals: number[];
}

/**
 * The squares that can be seen from one, each once, walls included. If one open square sees another, that one sees it.
 *
 * @example
 * tiles.light(grid.sight(tiles, { column: 4, row: 9 }, 8));
 */
export function sight(open: Open, from: Square, radius: number): Square[] {
  const isOpen = toFunction(open);
  const eye = wholeSquare('grid.sight()', from);
  if (typeof radius !== 'number' || !(radius >= 0 && radius <= MOST_RADIUS)) {
    throw new Error(`grid.sight() needs a radius from 0 to ${MOST_RADIUS} squares, not ${shown(radius)}.`);
  }
  // The extra half rounds the circle off: without it, one square sticks out on each side.
  const view: View = { isOpen, eye, reach: Math.ceil((radius + 0.5) ** 2), seen: [eye], diagonals: [0] };
  for (const quarter of QUARTERS) scan(view, quarter, 1, -1, 1, 1, 1);
  const tiles = tilesOf(open);
  if (!tiles) return view.seen;
  return view.seen.filter(({ column, row }) => column >= 0 && row >= 0 && column < tiles.columns && row < tiles.rows);
}

/** Looks along the line of squares at one depth between two slopes, then behind it. Slopes are fractions, so ties are exact. */
function scan(
  view: View,
  quarter: Quarter,
  depth: number,
  firstRise: number,
  firstRun: number,
  endRise: number,
  endRun: number,
): void {
  const { isOpen, eye, reach, seen, diagonals } = view;
  const room = reach - depth * depth;
  if (room <= 0) return;
  if (depth === diagonals.length) diagonals.push(0);
  const { x, y } = quarter;
  let startRise = firstRise;
  let startRun = firstRun;
  // What is outside the circle hides nothing inside it.
  const widest = Math.sqrt(room - 1) | 0;
  const first = Math.max(-widest | 0, Math.floor((2 * depth * startRise + startRun) / (2 * startRun)) | 0);
  const last = Math.min(widest, Math.ceil((2 * depth * endRise - endRun) / (2 * endRun)) | 0);
  let wasClear = false;
  for (let across = first; across <= last; across++) {
    const column = (eye.column + depth * x - across * y) | 0;
    const row = (eye.row + depth * y + across * x) | 0;
    const isClear = Boolean(isOpen(column, row));
    if (isClear && !wasClear && across > first) {
      startRise = 2 * across - 1;
      startRun = 2 * depth;
    } else if (!isClear && wasClear) scan(view, quarter, depth + 1, startRise, startRun, 2 * across - 1, 2 * depth);
    wasClear = isClear;
    // An open square shows only if its middle does, which makes sight symmetric. Any part of a wall will do.
    if (isClear && (across * startRun < depth * startRise || across * endRun > depth * endRise)) continue;
    if (across === depth || across === -depth) {
      const bit = across < 0 ? quarter.before : quarter.after;
      if (diagonals[depth] & bit) continue;
      diagonals[depth] |= bit;
    }
    seen.push({ column, row });
  }
  if (wasClear) scan(view, quarter, depth + 1, startRise, startRun, endRise, endRun);
}
