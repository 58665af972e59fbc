import {
  asReference,
  type Component,
  defineComponent,
  defineResource,
  type Entity,
  Position,
  quote,
  type Rect,
  type Resource,
  type World,
} from '@ttycade/core';
import { Cells, WIDE } from '@ttycade/graphics';
import { Sprite } from './sprite.ts';

export interface TextSpriteFields {
  cells: Cells;
  /** Its place among other characters: higher is in front. All characters are in front of all pixels. */
  z: number;
  /** The cell that lies at the `Position`: 0 is the first, 0.5 the middle one, 1 just past the last. */
  anchorX: number;
  anchorY: number;
  visible: boolean;
}

/**
 * Characters, drawn in the cell that holds the entity's `Position`, which is added if it is missing.
 *
 * @example
 * world.spawn(Position({ x: 20, y: 10 }), TextSprite({ cells: textArt('@', { color: 'gold' }) }));
 */
export const TextSprite: Component<TextSpriteFields> = defineComponent<TextSpriteFields>(
  'TextSprite',
  {
    cells: asReference(new Cells(0, 0)),
    z: 0,
    anchorX: 0,
    anchorY: 0,
    visible: true,
  },
  { looks: true },
);

/** The pixels in one of the game's cells. */
export const CellSize: Resource<{ width: number; height: number }> = defineResource(
  'CellSize',
  { width: 1, height: 2 },
  { looks: true },
);

export function checkPicture(owner: string, cells: Cells): void {
  if (!(cells instanceof Cells))
    throw new Error(`${owner}'s cells come from textArt() or new Cells(), not ${quote(cells)}.`);
}

/** Where an entity's characters are, in world pixels. */
export interface TextBounds {
  /** The least rectangle that holds them. */
  readonly opaque: Rect;
  covers(x: number, y: number): boolean;
}

/** Whether characters are the entity's body: with an image as well, they are only its label. */
export function isText(world: World, entity: Entity): boolean {
  return world.has(entity, TextSprite) && !(world.has(entity, Sprite) && world.get(entity, Sprite).image.width > 0);
}

/** Undefined unless characters are the entity's body. */
export function textBounds(world: World, entity: Entity): TextBounds | undefined {
  if (!isText(world, entity)) return undefined;
  const { cells, anchorX, anchorY } = world.get(entity, TextSprite);
  const { width, height } = world.resource(CellSize);
  const position = world.get(entity, Position);
  const x = Math.floor(position.x) - Math.floor(anchorX * cells.columns) * width;
  const y = Math.floor(position.y) - Math.floor(anchorY * cells.rows) * height;
  let [left, top, right, bottom] = [cells.columns, cells.rows, 0, 0];
  cells.textLayer.each((column, row, glyph) => {
    left = Math.min(left, column);
    top = Math.min(top, row);
    right = Math.max(right, column + (glyph & WIDE ? 2 : 1));
    bottom = row + 1;
  });
  if (right === 0) [left, top] = [0, 0];
  return {
    opaque: {
      x: x + left * width,
      y: y + top * height,
      width: (right - left) * width,
      height: (bottom - top) * height,
    },
    covers: (across, down) => cells.get((across - x) / width, (down - y) / height) !== undefined,
  };
}
