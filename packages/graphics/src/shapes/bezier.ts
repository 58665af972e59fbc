import type { Vector } from '@ttycade/core';
import { isFinitePoint } from '../tracing/points.ts';
import type { Tracer, Window } from '../tracing/traced-shape.ts';
import { traceLine } from './line.ts';

type Curve = readonly Vector[];

/** A piece counts as straight when no longer than this, in pixels, and within `FLATNESS` of its chord. */
const LONGEST_PIECE = 16;
const FLATNESS = 0.05;
/** Pieces just outside the window are traced too, so that clipping changes no pixel inside it. */
const MARGIN = 4;

export function bezier(controls: Curve): Tracer {
  return (window, span) => {
    if (controls.length === 0 || !controls.every(isFinitePoint)) return;
    let previous: Vector | undefined;
    const reach = (pixel: Vector): void => {
      const apart = previous ? Math.max(Math.abs(pixel.x - previous.x), Math.abs(pixel.y - previous.y)) : 0;
      if (previous && apart > 1) traceLine(previous, pixel, window, span);
      else span(pixel.y, pixel.x, pixel.x + 1);
      previous = pixel;
    };
    const follow = (curve: Curve): void => {
      if (misses(curve, window)) previous = undefined;
      else if (isStraight(curve)) crossGrid(curve[0], curve[curve.length - 1], reach);
      else halve(curve).forEach(follow);
    };
    reach(controls[0]);
    follow(controls);
    reach(controls[controls.length - 1]);
  };
}

/** A curve never leaves the box around its control points. */
function misses(curve: Curve, { left, top, right, bottom }: Window): boolean {
  return (
    curve.every(({ x }) => x < left - MARGIN) ||
    curve.every(({ x }) => x > right + MARGIN) ||
    curve.every(({ y }) => y < top - MARGIN) ||
    curve.every(({ y }) => y > bottom + MARGIN)
  );
}

function isStraight(curve: Curve): boolean {
  const degree = curve.length - 1;
  const { x: startX, y: startY } = curve[0];
  const across = curve[degree].x - startX;
  const down = curve[degree].y - startY;
  if (Math.abs(across) + Math.abs(down) > LONGEST_PIECE) return false;
  return curve.every(({ x, y }, index) => {
    const share = index / (degree || 1);
    return Math.abs(startX + across * share - x) + Math.abs(startY + down * share - y) < FLATNESS;
  });
}

/** De Casteljau's construction. Halving before adding cannot overflow. */
function halve(curve: Curve): Curve[] {
  const first: Vector[] = [];
  const second = [...curve];
  for (let count = curve.length; count > 0; count--) {
    first.push(second[0]);
    for (let at = 0; at < count - 1; at++) {
      second[at] = { x: second[at].x / 2 + second[at + 1].x / 2, y: second[at].y / 2 + second[at + 1].y / 2 };
    }
  }
  return [first, second];
}

/** The pixels at which a piece passes whole steps of its longer axis. Rounding its ends instead would add kinks. */
function crossGrid(from: Vector, to: Vector, reach: (pixel: Vector) => void): void {
  const steep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const [start, end, side, rise] = steep
    ? [from.y, to.y, from.x, to.x - from.x]
    : [from.x, to.x, from.y, to.y - from.y];
  const step = Math.sign(end - start);
  if (step === 0) return;
  for (let along = step * Math.ceil(step * start); step * along <= step * end; along += step) {
    const across = Math.round(side + ((along - start) * rise) / (end - start));
    reach(steep ? { x: across, y: along } : { x: along, y: across });
  }
}
