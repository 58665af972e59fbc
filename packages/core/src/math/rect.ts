import type { Vector } from './vec.ts';

/** A rectangle by its top left corner and size. Its right and bottom edges lie outside it. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/**
 * Rectangle maths.
 *
 * @example
 * if (rect.contains({ x: 0, y: 0, width: 10, height: 4 }, input.mouse)) press();
 */
export const rect = {
  contains: (area: Rect, { x, y }: Vector): boolean =>
    x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height,
  center: ({ x, y, width, height }: Rect): Vector => ({ x: x + width / 2, y: y + height / 2 }),
  /** What the two have in common, or `undefined` if they do not overlap. Touching is not overlapping. */
  overlap(a: Rect, b: Rect): Rect | undefined {
    const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
    const width = Math.min(a.x + a.width, b.x + b.width) - x;
    const height = Math.min(a.y + a.height, b.y + b.height) - y;
    return width > 0 && height > 0 ? { x, y, width, height } : undefined;
  },
};
