import { type Entity, Position, type Rect, type World } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import { anchorOffset, Sprite } from '@ttycade/render';
import { type Filter, kindOfFilter } from '../chain/filter.ts';
import { type Filtered, unfiltered } from '../chain/run-chain.ts';
import { MOST_PIXELS_COMPARED } from '../chain/watch.ts';
import { imageChain } from './framed-text.ts';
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
/** Only of large images: a small one is quicker to measure again than to check for changes. */
const boxes = new WeakMap<Bitmap, Rect & { readonly version: number }>();

/**
 * Where an entity's sprite is and what it looks like after its filters, if it has any.
 * `blink`, `shake` and `wave` are for the eye alone, and do not count.
 *
 * @example
 * const isHit = rect.overlap(spriteBounds(world, bird).opaque, spriteBounds(world, pipe).opaque) !== undefined;
 */
export function spriteBounds(world: World, entity: Entity): SpriteBounds {
  const position = world.get(entity, Position);
  const sprite = world.get(entity, Sprite);
  const body = bodyOf(world, entity);
  const { image } = body;
  const x = Math.floor(position.x) - anchorOffset(sprite.anchorX, body.x, body.width);
  const y = Math.floor(position.y) - anchorOffset(sprite.anchorY, body.y, body.height);
  const box = opaqueBox(image);
  const opaque = { x: x + box.x, y: y + box.y, width: box.width, height: box.height };
  return { x, y, width: image.width, height: image.height, image, opaque };
}

function bodyOf(world: World, entity: Entity): Filtered {
  const sprite = world.get(entity, Sprite);
  const flips = flipsOf(sprite.flipX, sprite.flipY);
  const chain = imageChain(world, entity, sprite.image, chainOf(world, entity)).filter(isShaping);
  if (flips === 0 && chain.length === 0) return unfiltered(sprite.image);
  const pipeline = pipelines.get(sprite) ?? new Pipeline(isFullyKeyed);
  pipelines.set(sprite, pipeline);
  return pipeline.run(world, entity, sprite.image, flips, chain, Symbol());
}

/** A plain function may read anything, and a large image may be written to unnoticed. A frame's result could then differ. */
function isFullyKeyed(source: Bitmap, chain: readonly Filter[]): boolean {
  return source.words.length <= MOST_PIXELS_COMPARED && chain.every(kindOfFilter);
}

/** A hero who blinks must not fall through the floor, so what only flickers or jolts is left out. */
function isShaping(filter: Filter): boolean {
  const kind = kindOfFilter(filter);
  return !(kind?.moment && (kind.mask || kind.reach));
}

function opaqueBox(image: Bitmap): Rect {
  if (image.words.length <= MOST_PIXELS_COMPARED) return measure(image);
  const known = boxes.get(image);
  const box = known?.version === image.version ? known : { ...measure(image), version: image.version };
  boxes.set(image, box);
  return box;
}

/** From the edges inwards, so it costs only as much as the empty margin. */
function measure({ words, width, height }: Bitmap): Rect {
  let left = 0;
  let top = 0;
  let right = width;
  let bottom = height;
  while (top < bottom && isEmpty(words, top * width, 1, width)) top++;
  if (top === bottom) return { x: 0, y: 0, width: 0, height: 0 };
  while (isEmpty(words, (bottom - 1) * width, 1, width)) bottom--;
  while (isEmpty(words, top * width + left, width, bottom - top)) left++;
  while (isEmpty(words, top * width + right - 1, width, bottom - top)) right--;
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function isEmpty(words: Uint32Array, start: number, step: number, count: number): boolean {
  for (let at = start, left = count; left > 0; at += step, left--) if (words[at] >>> 24 !== 0) return false;
  return true;
}
