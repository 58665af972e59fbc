import { clamp, type World } from '@ttycade/core';
import { spriteBounds } from '@ttycade/filters';
import { Sprite, textBounds } from '@ttycade/render';
import { type Box, overlaps } from './box.ts';
import type { Shape } from './shapes.ts';

/** Whether two shapes overlap. Touching is not overlapping. */
export function shapesOverlap(world: World, a: Shape, b: Shape): boolean {
  if (!overlaps(a, b)) return false;
  if (a.isPixelExact || b.isPixelExact) return sharePixel(world, a, b);
  if (a.isCircle && b.isCircle) return circleReaches(a, centerX(b), centerY(b), radiusOf(b));
  if (a.isCircle) return circleReachesBox(a, b);
  return !b.isCircle || circleReachesBox(b, a);
}

/** A test of whether points lie in a shape. */
export function coverage(world: World, shape: Shape): (x: number, y: number) => boolean {
  const characters = shape.isPixelExact ? textBounds(world, shape.entity) : undefined;
  const bounds = shape.isPixelExact && world.has(shape.entity, Sprite) ? spriteBounds(world, shape.entity) : undefined;
  return (x, y) => {
    if (!(x >= shape.left && x < shape.right && y >= shape.top && y < shape.bottom)) return false;
    if (shape.isCircle && !circleReaches(shape, x, y, 0)) return false;
    if (characters) return characters.covers(x, y);
    return !bounds || bounds.image.get(x - bounds.x, y - bounds.y) >>> 24 !== 255;
  };
}

export const radiusOf = ({ left, right }: Box): number => (right - left) / 2;
export const centerX = ({ left, right }: Box): number => (left + right) / 2;
export const centerY = ({ top, bottom }: Box): number => (top + bottom) / 2;

function circleReaches(circle: Box, x: number, y: number, margin: number): boolean {
  return (x - centerX(circle)) ** 2 + (y - centerY(circle)) ** 2 < (radiusOf(circle) + margin) ** 2;
}

function circleReachesBox(circle: Box, { left, top, right, bottom }: Box): boolean {
  return circleReaches(circle, clamp(centerX(circle), left, right), clamp(centerY(circle), top, bottom), 0);
}

function sharePixel(world: World, a: Shape, b: Shape): boolean {
  const [inA, inB] = [coverage(world, a), coverage(world, b)];
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
  // One sample for each pixel, in the middle of its part within the overlap, which may be a thin sliver.
  for (let row = Math.floor(top); row < bottom; row++) {
    const y = (Math.max(row, top) + Math.min(row + 1, bottom)) / 2;
    for (let column = Math.floor(left); column < right; column++) {
      const x = (Math.max(column, left) + Math.min(column + 1, right)) / 2;
      if (inA(x, y) && inB(x, y)) return true;
    }
  }
  return false;
}
