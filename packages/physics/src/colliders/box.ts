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

/** Whether two boxes overlap or share an edge. */
export function touches(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** The box around all the places that a box takes as it moves by `x` and `y`. */
export function swept({ left, top, right, bottom }: Box, x: number, y: number): Box {
  return {
    left: left + Math.min(0, x),
    top: top + Math.min(0, y),
    right: right + Math.max(0, x),
    bottom: bottom + Math.max(0, y),
  };
}

/** The part of a move in which two boxes overlap. The move runs from 0 to 1, and `enter` is below 0 if they began so. */
export interface Passage {
  readonly enter: number;
  readonly leave: number;
  /** The axis on which they met. */
  readonly axis: 'x' | 'y';
}

/** When `moving`, which has just come by `x` and `y` to where it is, overlapped `still`. */
export function passage(moving: Box, x: number, y: number, still: Box): Passage | undefined {
  const [enterX, leaveX] = timesWithin(still.left - moving.right + SKIN, still.right - moving.left - SKIN, x);
  const [enterY, leaveY] = timesWithin(still.top - moving.bottom + SKIN, still.bottom - moving.top - SKIN, y);
  const [enter, leave] = [Math.max(enterX, enterY), Math.min(leaveX, leaveY, 1)];
  return Math.max(0, enter) < leave ? { enter, leave, axis: enterX > enterY ? 'x' : 'y' } : undefined;
}

function timesWithin(least: number, most: number, distance: number): [enter: number, leave: number] {
  if (distance === 0) return least < 0 && most > 0 ? [-Infinity, Infinity] : [Infinity, -Infinity];
  return distance > 0 ? [1 + least / distance, 1 + most / distance] : [1 + most / distance, 1 + least / distance];
}

/** Whether a move is as long as one of two boxes. A shorter one can hide no more than a brush of their corners. */
export function isLeap(x: number, y: number, a: Box, b: Box): boolean {
  return (
    Math.abs(x) >= Math.min(a.right - a.left, b.right - b.left) ||
    Math.abs(y) >= Math.min(a.bottom - a.top, b.bottom - b.top)
  );
}
