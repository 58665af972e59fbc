import { checkKeys, unknownName, warn } from '@ttycade/core';
import type { Bitmap, Cells } from '@ttycade/graphics';
import type { Clip } from '../animation/clip.ts';
import { checkPicture } from '../sprites/text-sprite.ts';

const COLLISIONS = ['solid', 'one-way', 'ladder'] as const;

/** A value set in a map editor. A reference to an object is its `id`. */
export type Property = string | number | boolean | Properties | readonly Property[];
export interface Properties {
  readonly [name: string]: Property;
}

/**
 * What a square of a tile layer holds. One tile serves any number of squares.
 *
 * @example
 * const ramp: Tile = { image: rampImage, collision: { left: 0, right: 1 } };
 */
export interface Tile {
  /** Drawn with its bottom left corner on the square's, so it may be larger than the square. */
  readonly image?: Bitmap;
  /** Characters, drawn from the square's top left corner over any image. */
  readonly cells?: Cells;
  /** Shown instead of the image. All squares play in step. */
  readonly animation?: Clip;
  /** Pixels by which it is drawn to the right and down. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** How bodies meet it. A slope is given by its height at each side, from 0 to 1. */
  readonly collision?: (typeof COLLISIONS)[number] | { readonly left: number; readonly right: number };
  /** A name for the game to go by, such as `spikes`. */
  readonly class?: string;
  readonly properties?: Properties;
}

export function checkTile(tile: Tile): void {
  if (typeof tile !== 'object' || tile === null || 'words' in tile) {
    throw new Error("A tile is an object such as { image, collision: 'solid' }.");
  }
  checkKeys('tile field', tile, [
    'image',
    'cells',
    'animation',
    'offsetX',
    'offsetY',
    'collision',
    'class',
    'properties',
  ]);
  if (tile.cells !== undefined) checkPicture('A tile', tile.cells);
  const { collision = 'solid', offsetX = 0, offsetY = 0 } = tile;
  if (!Number.isFinite(offsetX + offsetY))
    warn(`A tile's offsets must be finite numbers, not ${offsetX} and ${offsetY}.`);
  if (typeof collision !== 'object') {
    if (!COLLISIONS.includes(collision)) throw new Error(unknownName('tile collision', collision, COLLISIONS));
  } else if (![collision.left, collision.right].every((height) => height >= 0 && height <= 1)) {
    throw new Error(`A slope's left and right are heights from 0 to 1, not ${collision.left} and ${collision.right}.`);
  }
}
