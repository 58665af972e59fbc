import type { Rect, Vector } from '@ttycade/core';

/** The smallest rectangle around some points or rectangles. With none, it is empty. */
export function enclose(parts: readonly (Vector & Partial<Rect>)[]): Rect {
  if (parts.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of parts) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
