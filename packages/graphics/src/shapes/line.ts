import type { Vector } from '@ttycade/core';
import { isFinitePoint } from '../tracing/points.ts';
import type { Span, Tracer, Window } from '../tracing/traced-shape.ts';

/** One pixel for each step along the longer axis. Steps outside the window are never taken. */
export function traceLine(from: Vector, to: Vector, window: Window, span: Span): void {
  const steep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const [start, end] = steep ? [from.y, to.y] : [from.x, to.x];
  const first = Math.max(Math.min(start, end), steep ? window.top : window.left);
  const last = Math.min(Math.max(start, end), (steep ? window.bottom : window.right) - 1);
  const rise = steep ? to.x - from.x : to.y - from.y;
  // Measuring from the nearer end keeps the line true when the other is far off.
  const anchor = Math.abs(start) <= Math.abs(end) ? from : to;
  const [anchorAlong, anchorAcross] = steep ? [anchor.y, anchor.x] : [anchor.x, anchor.y];
  for (let step = 0; step <= last - first; step++) {
    const along = start <= end ? first + step : last - step;
    const across = anchorAcross + Math.round(((along - anchorAlong) * rise) / (end - start || 1));
    if (steep) span(along, across, across + 1);
    else span(across, along, along + 1);
  }
}

/** A point that is not finite leaves a gap. */
export function polyline(points: readonly Vector[]): Tracer {
  return (window, span) => {
    let previous: Vector | undefined;
    for (const point of points) {
      const finite = isFinitePoint(point);
      if (finite) traceLine(previous ?? point, point, window, span);
      previous = finite ? point : undefined;
    }
  };
}
