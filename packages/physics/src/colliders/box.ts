import type { Rect } from '@ttycade/core';

/** A rectangle by its edges, which is how collisions ask about it. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Edges nearer than this count as touching, so that rounding never reads as being inside a wall. */
export const SKIN = 1e-6;

export function toBox({ x, y, width, height }: Rect): Box {
  return { left: x, top: y, right: x + width, bottom: y + height };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right - SKIN && b.left < a.right - SKIN && a.top < b.bottom - SKIN && b.top < a.bottom - SKIN;
}

export function shift(box: Box, x: number, y: number): void {
  box.left += x;
  box.right += x;
  box.top += y;
  box.bottom += y;
}

export function grown({ left, top, right, bottom }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}
