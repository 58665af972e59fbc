import type { Rect, Vector } from '@ttycade/core';
import type { Bitmap, Color } from '@ttycade/graphics';
import type { Properties, Tile } from './tile.ts';
import type { TileGrid } from './tile-grid.ts';

/** A thing placed on a map. Its rectangle is in world pixels, with `x` and `y` at the top left whatever its kind. */
export interface MapObject extends Readonly<Rect> {
  readonly id: number;
  readonly name: string;
  /** Chooses its recipe. If it is empty, the name may. */
  readonly class: string;
  /** One that shows a tile is a rectangle. Always set, unless you built the object yourself. */
  readonly shape?: 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'text';
  /** Radians clockwise, as set in the editor. The rectangle is the one before turning about its middle. */
  readonly angle: number;
  readonly visible: boolean;
  /** The corners of a polygon or polyline, in world pixels. Empty for other shapes. */
  readonly points: readonly Vector[];
  /** Set for an object that shows a tile. Its pictures are sized, flipped and turned already. */
  readonly tile?: Tile;
  readonly properties: Properties;
}

/** One layer, with all that its groups contribute folded in. */
export type MapLayer = {
  readonly name: string;
  /** Its own class in the editor, if it has one. A group's is not passed on. */
  readonly class?: string;
  /** Its top left corner in the world. Objects have it added already. */
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  readonly visible: boolean;
  readonly parallaxX: number;
  readonly parallaxY: number;
  readonly properties: Properties;
} & (
  | { readonly kind: 'tiles'; readonly grid: TileGrid }
  | { readonly kind: 'image'; readonly image: Bitmap; readonly repeatX: boolean; readonly repeatY: boolean }
  | { readonly kind: 'objects'; readonly objects: readonly MapObject[] }
);

/** A level as it was drawn. Playing never changes it: `spawnMap` copies it into a world. */
export interface TileMap {
  /** An LDtk level's name, as `World/Level` if its project has several worlds. */
  readonly name?: string;
  /** Where an LDtk level lies among the others, in pixels. Levels laid out in a line have none. */
  readonly worldPosition?: Vector;
  /** Its class in the editor, if it has one. */
  readonly class?: string;
  /** In world pixels. An infinite map's may start left of or above the origin. */
  readonly bounds: Readonly<Rect>;
  readonly background?: Color;
  /** The point at which the camera looks when parallax layers lie where they were drawn. */
  readonly parallaxOrigin?: Vector;
  readonly properties: Properties;
  /** From back to front. */
  readonly layers: readonly MapLayer[];
}
