import { asReference, vec } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import type { Tile } from '@ttycade/render';
import { remember } from '../remember.ts';
import { flipped, type Size, scaled, type Tint, tinted, turned } from './picture.ts';
import type { PlacedTile } from './tileset.ts';

/** How a tile is shown in one place. */
export interface Look {
  /** The box that it fills. Its own size unless given. */
  readonly size?: Size;
  readonly tint: Tint;
  /** Radians clockwise about the middle of the box. */
  readonly angle?: number;
}

/** A tile with its flips and look worked into its pictures, so that drawing it is a plain copy. */
export function makeTile({ tileset, id, flips }: PlacedTile, { size, tint, angle = 0 }: Look): Tile {
  const { budget, data } = tileset;
  const own = tileset.picture(id);
  const box = size ?? own;
  const fitted = data.fillmode === 'stretch' ? box : fitWithin(own, box);
  const pictures = new Map<number, Bitmap>();
  const pictureOf = (frame: number): Bitmap =>
    remember(pictures, frame, () => {
      const upright = flipped(scaled(tinted(tileset.picture(frame), tint, budget), fitted, budget), flips, budget);
      return turned(upright, angle, budget);
    });
  const image = pictureOf(id);

  // A diagonal flip swaps the box's sides, and leaves its bottom left corner where it was.
  const [across, down] = flips.diagonal ? [box.height, box.width] : [box.width, box.height];
  const shift = {
    x: (data.tileoffset.x * fitted.width) / own.width + (across - box.width) / 2,
    y: (data.tileoffset.y * fitted.height) / own.height - (down - box.height) / 2,
  };
  const { x, y } = vec.rotate(shift, angle);
  const details = tileset.tiles.get(id);
  const frames = untilPause(details?.animation ?? []);
  return asReference({
    image,
    animation: frames[0] && {
      frames: frames.map(({ tileid }) => pictureOf(tileid)),
      seconds: frames.map(({ duration }) => Math.max(1, duration) / 1000),
      play: frames.at(-1)?.duration === 0 ? 'once' : 'loop',
    },
    offsetX: Math.round(x + (box.width - image.width) / 2) || 0,
    offsetY: Math.round(y - (box.height - image.height) / 2) || 0,
    class: details?.type || details?.class || undefined,
    properties: details?.properties ?? {},
  });
}

function fitWithin(own: Size, box: Size): Size {
  const scale = Math.min(box.width / own.width, box.height / own.height);
  return { width: Math.max(1, Math.round(own.width * scale)), height: Math.max(1, Math.round(own.height * scale)) };
}

/** Tiled stays for good on a frame that has no duration. */
function untilPause<Frame extends { duration: number }>(frames: readonly Frame[]): readonly Frame[] {
  return frames.slice(0, frames.findIndex(({ duration }) => duration === 0) + 1 || undefined);
}
