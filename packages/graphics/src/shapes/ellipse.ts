import { quote, type Vector } from '@ttycade/core';
import { isFinitePoint } from '../tracing/points.ts';
import { ClosedShape, type Span, type Window } from '../tracing/traced-shape.ts';

/** With none, a circle has a lone pixel at each pole. With half a pixel, one of radius 1 is a square. */
const SWELL = 0.4;

export function ellipse(center: Vector, radiusX: number, radiusY: number): ClosedShape {
  for (const radius of [radiusX, radiusY]) {
    if (typeof radius !== 'number') throw new Error(`A radius is a number of pixels, not ${quote(radius)}.`);
  }
  const exists = isFinitePoint(center) && Number.isFinite(radiusX + radiusY) && radiusX >= 0 && radiusY >= 0;
  const rows = exists ? Math.floor(radiusY + SWELL) : -1;
  /** How far a row reaches on either side of the centre: -1 for one that misses. */
  const reachOf = (y: number): number => {
    const share = (y - center.y) / (radiusY + SWELL);
    return Math.abs(share) > 1 ? -1 : Math.floor((radiusX + SWELL) * Math.sqrt(1 - share * share));
  };
  const trace = (window: Window, span: Span, solid: boolean): void => {
    const last = Math.min(center.y + rows, window.bottom - 1);
    for (let y = Math.max(center.y - rows, window.top); y <= last; y++) {
      const reach = reachOf(y);
      const hollow = solid ? -1 : Math.min(reach - 1, reachOf(y - 1), reachOf(y + 1));
      if (hollow < 0) {
        span(y, center.x - reach, center.x + reach + 1);
      } else {
        span(y, center.x - reach, center.x - hollow);
        span(y, center.x + hollow + 1, center.x + reach + 1);
      }
    }
  };
  return new ClosedShape(
    (window, span) => trace(window, span, false),
    (window, span) => trace(window, span, true),
  );
}
