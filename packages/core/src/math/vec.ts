import { lerp } from './scalar.ts';

/** A point or a direction. Components with `x` and `y`, such as `Position`, are vectors. */
export interface Vector {
  x: number;
  y: number;
}

/**
 * 2D vector maths. Each function returns a new value. Angles are in radians, clockwise from the right.
 *
 * @example
 * const heading = vec.normalize(vec.subtract(target, position));
 */
export const vec = {
  add: (a: Vector, b: Vector): Vector => ({ x: a.x + b.x, y: a.y + b.y }),
  subtract: (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y }),
  scale: ({ x, y }: Vector, factor: number): Vector => ({ x: x * factor, y: y * factor }),
  dot: (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y,
  equals: (a: Vector, b: Vector): boolean => a.x === b.x && a.y === b.y,
  length({ x, y }: Vector): number {
    const square = x * x + y * y;
    // hypot does not overflow, but it is slow and rounds differently from one runtime to the next.
    return square === Number.POSITIVE_INFINITY ? Math.hypot(x, y) : Math.sqrt(square);
  },
  distance: (a: Vector, b: Vector): number => vec.length(vec.subtract(a, b)),
  /** The same direction with length 1. The zero vector stays zero. */
  normalize: (vector: Vector): Vector => vec.scale(vector, 1 / (vec.length(vector) || 1)),
  lerp: (a: Vector, b: Vector, amount: number): Vector => ({ x: lerp(a.x, b.x, amount), y: lerp(a.y, b.y, amount) }),
  angle: ({ x, y }: Vector): number => Math.atan2(y, x),
  fromAngle: (angle: number, length = 1): Vector => ({ x: Math.cos(angle) * length, y: Math.sin(angle) * length }),
  rotate({ x, y }: Vector, angle: number): Vector {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return { x: x * cos - y * sin, y: x * sin + y * cos };
  },
};
