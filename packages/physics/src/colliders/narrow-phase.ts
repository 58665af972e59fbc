import { clamp, type World } from '@ttycade/core';
import { spriteBounds } from '@ttycade/filters';
import { Sprite, textBounds } from '@ttycade/render';
import { type Box, overlaps, toBox } from './box.ts';
import { opaqueRect, type Shape } from './shapes.ts';

/** Whether two shapes overlap. Touching is not overlapping. */
export function shapesOverlap(world: World, a: Shape, b: Shape): boolean {
  if (!overlaps(a, b)) return false;
  if (a.isPixelExact || b.isPixelExact) {
    const pictures = [a, b].flatMap((shape) => pictureBox(world, shape) ?? []);
    if (pictures.length > 0) return sharePixel(world, a, b, [a, b, ...pictures]);
  }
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
    if (characters) return characters.covers(x - shape.shiftX, y - shape.shiftY);
    return !bounds || bounds.image.get(x - shape.shiftX - bounds.x, y - shape.shiftY - bounds.y) >>> 24 !== 255;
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

/** The box around the pixels that count, if any do. It bounds the search, however large the collider. */
function pictureBox(world: World, { isPixelExact, entity, shiftX, shiftY }: Shape): Box | undefined {
  if (!isPixelExact) return undefined;
  const opaque = opaqueRect(world, entity);
  return opaque && toBox({ ...opaque, x: opaque.x + shiftX, y: opaque.y + shiftY });
}

function sharePixel(world: World, a: Shape, b: Shape, within: readonly Box[]): boolean {
  const [inA, inB] = [coverage(world, a), coverage(world, b)];
  const [left, right] = [Math.max(...within.map((box) => box.left)), Math.min(...within.map((box) => box.right))];
  const [top, bottom] = [Math.max(...within.map((box) => box.top)), Math.min(...within.map((box) => box.bottom))];
  // Further out, adding 1 changes nothing, and the loops would not end.
  if (!(Math.max(-left, -top, right, bottom) < Number.MAX_SAFE_INTEGER)) return false;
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
