import type { Vector } from '@ttycade/core';
import { blend, PALETTE_ALPHA } from '../color/pixel.ts';
import { Marks } from '../tracing/marks.ts';
import { pixelsAt } from '../tracing/points.ts';
import { Shape, type Span } from '../tracing/traced-shape.ts';
import type { Pixels } from './pixels.ts';

/** Paints a shape or loose points, clipped. */
export function paint(bitmap: Pixels, points: Iterable<Vector>, pixel: number): void {
  toShape(points).trace({ left: 0, top: 0, right: bitmap.width, bottom: bitmap.height }, brush(bitmap, pixel));
}

export function toShape(points: Iterable<Vector>): Shape {
  return points instanceof Shape ? points : scatter(pixelsAt(points));
}

function scatter(points: readonly Vector[]): Shape {
  return new Shape((_, span) => {
    for (const { x, y } of points) span(y, x, x + 1);
  });
}

function brush({ words, width }: Pixels, pixel: number): Span {
  const alpha = pixel >>> 24;
  if (alpha >= PALETTE_ALPHA) {
    return (y, left, right) => {
      for (let at = y * width + left, end = y * width + right; at < end; at++) words[at] = pixel;
    };
  }
  // Spans overlap at corners and crossings, which would come out darker.
  const painted = new Marks();
  return (y, left, right) => {
    for (let at = y * width + left, end = y * width + right; at < end; at++) {
      if (painted.add(at)) words[at] = blend(pixel, words[at] | 0, alpha);
    }
  };
}
