import type { Rect, World } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';

/** An image, flipped already, that is drawn in place of a sprite's own, and the part of it that the anchor refers to. */
export interface StandIn extends Readonly<Rect> {
  readonly image: Bitmap;
}

const standIns = new WeakMap<World, (StandIn | undefined)[]>();

/** By row, for a draw step before `drawSprites` to fill in. It is outside the world, as drawing must not change that. */
export function standInsOf(world: World): (StandIn | undefined)[] {
  const list = standIns.get(world) ?? [];
  standIns.set(world, list);
  return list;
}

/** Whole pixels from an image's edge to the anchor, along one side of a body. */
export function anchorOffset(anchor: number, start: number, length: number): number {
  return Math.floor(start + anchor * length);
}
