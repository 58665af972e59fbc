import { quote, type Rect, type Vector } from '@ttycade/core';
import type { Window } from './traced-shape.ts';

/** The pixel that a point lies in. It is a copy, so a shape stays put when a `Position` moves on. */
export function pixelAt(point: Vector): Vector {
  if (typeof point?.x !== 'number' || typeof point.y !== 'number') {
    throw new Error(`A point is an object such as { x: 3, y: 5 }, not ${quote(point)}.`);
  }
  return { x: Math.floor(point.x), y: Math.floor(point.y) };
}

export function pixelsAt(points: Iterable<Vector>): Vector[] {
  if (!points?.[Symbol.iterator]) {
    throw new Error(`Expected a shape or a list of points, such as [{ x: 3, y: 5 }], not ${quote(points)}.`);
  }
  return Array.from(points, pixelAt);
}

export function isFinitePoint({ x, y }: Vector): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

/** The pixels that `fillRect` would paint: none unless the rectangle is finite. */
export function windowOf(area: Rect): Window {
  if (![area?.x, area?.y, area?.width, area?.height].every((value) => typeof value === 'number')) {
    throw new Error(`A rectangle is an object such as { x: 0, y: 0, width: 8, height: 4 }, not ${quote(area)}.`);
  }
  const { x: left, y: top } = pixelAt(area);
  const right = left + Math.round(area.width);
  const bottom = top + Math.round(area.height);
  const exists = isFinitePoint({ x: right, y: bottom }) && left < right && top < bottom;
  return exists ? { left, top, right, bottom } : { left: 0, top: 0, right: 0, bottom: 0 };
}
