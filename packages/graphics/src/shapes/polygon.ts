import type { Vector } from '@ttycade/core';
import { isFinitePoint } from '../tracing/points.ts';
import { ClosedShape, type Span, type Window } from '../tracing/traced-shape.ts';
import { polyline } from './line.ts';

export function polygon(corners: readonly Vector[]): ClosedShape {
  const ring = corners.length > 0 && corners.every(isFinitePoint) ? [...corners, corners[0]] : [];
  const outline = polyline(ring);
  const top = ring.reduce((least, { y }) => Math.min(least, y), Number.POSITIVE_INFINITY);
  const bottom = ring.reduce((most, { y }) => Math.max(most, y), Number.NEGATIVE_INFINITY);
  return new ClosedShape(outline, (window, span) => {
    outline(window, span);
    for (let y = Math.max(top, window.top); y < Math.min(bottom, window.bottom); y++) fillRow(ring, y, span);
  });
}

/** By the non-zero winding rule, so that a star drawn in one stroke is solid. */
function fillRow(ring: readonly Vector[], y: number, span: Span): void {
  const crossings: { x: number; turn: number }[] = [];
  for (let index = 1; index < ring.length; index++) {
    const from = ring[index - 1];
    const to = ring[index];
    if (from.y <= y === to.y <= y) continue;
    const near = Math.abs(from.y) <= Math.abs(to.y) ? from : to;
    crossings.push({ x: near.x + ((y - near.y) * (to.x - from.x)) / (to.y - from.y), turn: to.y > from.y ? 1 : -1 });
  }
  crossings.sort((a, b) => a.x - b.x);
  let winding = 0;
  crossings.forEach(({ x, turn }, index) => {
    if (winding !== 0) span(y, Math.ceil(crossings[index - 1].x), Math.ceil(x));
    winding += turn;
  });
}

export function rectangle({ left, top, right, bottom }: Window): ClosedShape {
  const trace = (window: Window, span: Span, solid: boolean): void => {
    if (right <= window.left || left >= window.right) return;
    for (let y = Math.max(top, window.top); y < Math.min(bottom, window.bottom); y++) {
      if (solid || y === top || y === bottom - 1) {
        span(y, left, right);
      } else {
        span(y, left, left + 1);
        span(y, right - 1, right);
      }
    }
  };
  return new ClosedShape(
    (window, span) => trace(window, span, false),
    (window, span) => trace(window, span, true),
  );
}
