import { asReference, quote, warn } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { type Tile, TileGrid } from '@ttycade/render';
import { remember } from '../map/remember.ts';
import { flipped } from '../map/tiles/picture.ts';
import { collisionByNames, groupOf, namesOf } from './collision.ts';
import type { LdtkOptions } from './options.ts';
import { definitionOf, type Project } from './project.ts';
import type { Layer, LayerDefinition } from './schema.ts';
import { Stacks } from './stacks.ts';
import { placedTiles, TileTags } from './tile-tags.ts';

export function tilesetOf(layer: Layer, definition: LayerDefinition): number | undefined {
  return layer.__tilesetDefUid ?? definition.tilesetDefUid ?? definition.autoTilesetDefUid ?? undefined;
}

/** A tile, auto or IntGrid layer. A square's tile has both its picture and what its IntGrid value means. */
export async function readGrid(
  layer: Layer,
  definition: LayerDefinition,
  project: Project,
  { collision = {} }: LdtkOptions,
): Promise<TileGrid> {
  const { __cWid: columns, __cHei: rows, __gridSize: size } = layer;
  project.budget.takeSquares(columns, rows);
  const values = valuesOf(layer);
  const stacks = new Stacks(columns, rows, size, project.budget);
  const tileset = tilesetOf(layer, definition);
  if (tileset !== undefined) await stackTiles(stacks, layer, definition, tileset, project);
  const source = project.data.defs.tilesets.find(({ uid }) => uid === tileset);
  const tags = source && new TileTags(source, layer);

  const meanings = new Map<number, Tile>([[0, { properties: {} }]]);
  const meaningOf = (value: number): Tile => {
    const known = definition.intGridValues.find((one) => one.value === value);
    if (!known) return { properties: { value } };
    const group = groupOf(definition, known);
    return {
      image: tileset === undefined ? swatch(known.color, size, project) : undefined,
      collision: collisionByNames(namesOf(definition, known), collision),
      class: known.identifier || undefined,
      properties: group ? { value, group } : { value },
    };
  };
  const grid = new TileGrid({ columns, rows, tileWidth: size, tileHeight: size });
  const tiles = new Map<string, Tile>();
  stacks.squares.forEach((stack, at) => {
    const value = values[at] ?? 0;
    const tagKey = tags?.keyAt(at) ?? '';
    if (stack === 0 && value === 0 && tagKey === '') return;
    const tile = remember(tiles, `${stack} ${value} ${tagKey}`, () => {
      const meaning = remember(meanings, value, () => meaningOf(value));
      const tagged = tags?.meaningAt(at, collision);
      return asReference({
        image: stacks.picture(stack) ?? meaning.image,
        class: meaning.class ?? tagged?.class,
        // Auto tiles spill over empty squares as decoration, so on an IntGrid layer only values collide.
        collision: layer.__type === 'IntGrid' ? meaning.collision : tagged?.collision,
        properties: { ...tagged?.properties, ...meaning.properties },
      });
    });
    grid.set(at % columns, Math.floor(at / columns), tile);
  });
  return grid;
}

function valuesOf({ __type, __cWid, __cHei, intGridCsv, intGrid }: Layer): ArrayLike<number> {
  if (__type !== 'IntGrid') return [];
  const count = __cWid * __cHei;
  if (intGridCsv?.length === count) return intGridCsv;
  if (intGridCsv?.length) {
    throw new Error(
      `It has ${intGridCsv.length} values for ${count} squares. Open the project in LDtk and save it again.`,
    );
  }
  // Before LDtk 0.8 only the filled squares were listed, with values from 0.
  const values = new Uint32Array(count);
  for (const { coordId, v } of intGrid) values[coordId] = Math.max(0, v + 1);
  return values;
}

async function stackTiles(
  stacks: Stacks,
  layer: Layer,
  definition: LayerDefinition,
  uid: number,
  project: Project,
): Promise<void> {
  const placed = placedTiles(layer);
  if (placed.length === 0) return;
  const { identifier, tileGridSize: side } = definitionOf('tileset', project.data.defs.tilesets, uid);
  const sheet = await project.tileset(uid);
  if (!sheet) {
    warn(
      `The LDtk tileset ${quote(identifier)} has no image file, so its tiles are not drawn. Use an image of your own.`,
    );
    return;
  }
  const spare = layer.__gridSize - side;
  const pictures = new Map<string, Bitmap>();
  for (const { px, src, f: flips, a: alpha } of placed) {
    const picture = remember(pictures, `${src} ${flips & 3}`, () => {
      project.budget.takePixels(side, side);
      const upright = new Bitmap(side, side);
      upright.blit(sheet, -src[0], -src[1]);
      return flipped(
        upright,
        { diagonal: false, horizontal: (flips & 1) > 0, vertical: (flips & 2) > 0 },
        project.budget,
      );
    });
    const [x, y] = [px[0] + spare * definition.tilePivotX, px[1] + spare * definition.tilePivotY];
    stacks.add(picture, Math.round(x), Math.round(y), alpha);
  }
}

function swatch(color: string, size: number, { budget }: Project): Bitmap {
  budget.takePixels(size, size);
  const image = new Bitmap(size, size);
  image.fillRect(0, 0, size, size, color);
  return image;
}
