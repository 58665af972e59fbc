import { type Entity, Position, type Rect, type World } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import { anchorOffset, Sprite } from '@ttycade/render';
import { DefinedFilter } from '../chain/defined-filter.ts';
import type { Filter } from '../chain/filter.ts';
import { flipsOf, Pipeline } from './pipeline.ts';
import { chainOf } from './timing.ts';

/** The rectangle in which a sprite is drawn after its flips and filters, in whole world pixels. */
export interface SpriteBounds extends Rect {
  /** What is drawn there. It is shared: clone it before you draw on it. */
  readonly image: Bitmap;
  /** The least rectangle that holds every pixel that is not fully transparent. It is 0 by 0 if there is none. */
  readonly opaque: Rect;
}

/** By `Sprite` component. They are not those of drawing, so bounds are the same whatever was drawn. */
const pipelines = new WeakMap<object, Pipeline>();
const boxes = new WeakMap<Bitmap, Rect & { readonly version: number }>();

/**
 * Where an entity's sprite is and what it looks like after its filters, if it has any.
 * `blink`, `shake` and `wave` are for the eye alone, and do not count.
 *
 * @example
 * const isHit = rect.overlap(spriteBounds(world, bird).opaque, spriteBounds(world, pipe).opaque) !== undefined;
 */
export function spriteBounds(world: World, entity: Entity): SpriteBounds {
  const [position, sprite] = [world.get(entity, Position), world.get(entity, Sprite)];
  let pipeline = pipelines.get(sprite);
  if (!pipeline) {
    pipeline = new Pipeline();
    pipelines.set(sprite, pipeline);
  }
  const flips = flipsOf(sprite.flipX, sprite.flipY);
  const body = pipeline.run(world, entity, sprite.image, flips, chainOf(world, entity).filter(isShaping));
  const { image } = body;
  const x = Math.floor(position.x) - anchorOffset(sprite.anchorX, body.x, body.width);
  const y = Math.floor(position.y) - anchorOffset(sprite.anchorY, body.y, body.height);
  const box = opaqueBox(image);
  const opaque = { x: x + box.x, y: y + box.y, width: box.width, height: box.height };
  return { x, y, width: image.width, height: image.height, image, opaque };
}

/** A hero who blinks must not fall through the floor, so what only flickers or jolts is left out. */
function isShaping(filter: Filter): boolean {
  const kind = filter instanceof DefinedFilter ? DefinedFilter.stateOf(filter).kind : undefined;
  return !(kind?.moment && (kind.mask || kind.reach));
}

function opaqueBox(image: Bitmap): Rect {
  const { words, width, height, version } = image;
  const known = boxes.get(image);
  if (known?.version === version) return known;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (words[y * width + x] >>> 24 === 0) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (right === 0) [left, top] = [0, 0];
  const box = { x: left, y: top, width: right - left, height: bottom - top, version };
  boxes.set(image, box);
  return box;
}
