import type { Vector } from '@ttycade/core';
import { type Box, SKIN, shift } from '../colliders/box.ts';
import { isInside, isSlope, type Obstacle, surfaceUnder } from './obstacle.ts';

/** Moves a box sideways as far as it can go, up to `distance`. Gives what stopped it. */
export function sweepX(box: Box, distance: number, obstacles: readonly Obstacle[]): Obstacle | undefined {
  const sign = Math.sign(distance);
  let free = Math.abs(distance);
  let blocker: Obstacle | undefined;
  for (const obstacle of obstacles) {
    // What the box only slides along is no wall, so a floor of many tiles has no seams to catch on.
    const highest = obstacle.top + Math.min(obstacle.dropLeft, obstacle.dropRight);
    if (obstacle.oneWay || box.bottom <= highest + SKIN || box.top >= obstacle.bottom - SKIN) continue;
    const [left, right] = spanAbove(obstacle, box.bottom);
    const isAhead = sign > 0 ? box.left + box.right < left + right : box.left + box.right > left + right;
    const gap = sign > 0 ? left - box.right : box.left - right;
    if (!isAhead || gap >= free) continue;
    free = Math.max(0, gap);
    blocker = obstacle;
  }
  shift(box, sign * free, 0);
  return blocker;
}

/** The same up or down. */
export function sweepY(box: Box, distance: number, obstacles: readonly Obstacle[]): Obstacle | undefined {
  const sign = Math.sign(distance);
  let free = Math.abs(distance);
  let blocker: Obstacle | undefined;
  for (const obstacle of obstacles) {
    if (box.right <= obstacle.left + SKIN || box.left >= obstacle.right - SKIN) continue;
    if (obstacle.oneWay && sign < 0) continue;
    const gap = sign > 0 ? surfaceUnder(obstacle, box) - box.bottom : box.top - obstacle.bottom;
    if (gap < -2 * SKIN || gap >= free) continue;
    free = Math.max(0, gap);
    blocker = obstacle;
  }
  shift(box, 0, sign * free);
  return blocker;
}

/** The same along `way`, which is one pixel up, down, left or right. */
export function sweep(box: Box, way: Vector, distance: number, obstacles: readonly Obstacle[]): Obstacle | undefined {
  return way.x === 0 ? sweepY(box, way.y * distance, obstacles) : sweepX(box, way.x * distance, obstacles);
}

/** The part of an obstacle, from left to right, that rises above a height. */
function spanAbove(obstacle: Obstacle, y: number): [left: number, right: number] {
  const { left, right, top, dropLeft, dropRight } = obstacle;
  if (!isSlope(obstacle)) return [left, right];
  const crossing = left + ((y - top - dropLeft) / (dropRight - dropLeft)) * (right - left);
  return dropLeft < dropRight ? [left, Math.min(right, crossing)] : [Math.max(left, crossing), right];
}

const WAYS_OUT = [
  { x: 0, y: -1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

/** Puts a box that is inside something at the nearest free place up, left, right or down from it. */
export function pushOut(box: Box, obstaclesAt: (area: Box) => Obstacle[]): void {
  const tries = WAYS_OUT.map((way) => ({ way, box: { ...box }, distance: 0 }));
  for (;;) {
    const nearest = tries.reduce((best, next) => (next.distance < best.distance ? next : best));
    if (nearest.distance === Infinity) return;
    const around = obstaclesAt(nearest.box).find((obstacle) => isInside(nearest.box, obstacle));
    if (!around) {
      shift(box, nearest.way.x * nearest.distance, nearest.way.y * nearest.distance);
      return;
    }
    const depth = depthIn(nearest.box, around, nearest.way.x, nearest.way.y);
    const { left, top } = nearest.box;
    shift(nearest.box, nearest.way.x * depth, nearest.way.y * depth);
    // Among huge numbers a step can be lost in rounding, and that way would never end.
    const hasMoved = Math.abs(nearest.box.left - left) + Math.abs(nearest.box.top - top) > 0;
    nearest.distance += hasMoved ? depth : Infinity;
  }
}

/** How far a box must go one way to be clear of an obstacle. */
export function depthIn(box: Box, obstacle: Obstacle, x: number, y: number): number {
  if (y !== 0) return y < 0 ? box.bottom - surfaceUnder(obstacle, box) : obstacle.bottom - box.top;
  return x < 0 ? box.right - obstacle.left : obstacle.right - box.left;
}
