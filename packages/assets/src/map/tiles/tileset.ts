import { quote, type Rect } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import type { Budget } from '../budget.ts';
import type { TiledTile, TiledTileset } from '../format/schema.ts';
import { remember } from '../remember.ts';
import type { Flips } from './picture.ts';

/** How a tileset, a tile or a layer names its image. */
export interface ImageUse {
  readonly image: string;
  readonly transparentcolor?: string;
  readonly embedded?: boolean;
}

export interface NumberedTileset {
  /** Called only when one of its tiles is used, as a map may list a tileset that is gone. */
  readonly load: () => Promise<Tileset>;
  /** The number that its first tile has in the map. */
  readonly first: number;
}

/** A tile, and how it is flipped. */
export interface PlacedTile {
  readonly tileset: Tileset;
  readonly id: number;
  readonly flips: Flips;
}

/** Above these bits of a tile's number are three flips, and a turn that only hexagonal maps heed. */
const NUMBER_BITS = 0x0fffffff;

/** Loads the tile for one of the map's numbers. `tilesets` run from the highest first number to the lowest. */
export async function findTile(tilesets: readonly NumberedTileset[], gid: number): Promise<PlacedTile | undefined> {
  if (typeof gid !== 'number') throw new Error('The tile data holds more than numbers. Save the map again in Tiled.');
  if (gid !== gid >>> 0) throw new Error(`${quote(gid)} is not a tile's number. Save the map again in Tiled.`);
  const number = gid & NUMBER_BITS;
  if (number === 0) return undefined;
  const found = tilesets.find(({ first }) => first <= number);
  if (!found) throw new Error(`No tileset has tile ${number}. Add its tileset to the map, or erase the tile.`);
  const [horizontal, vertical, diagonal] = [31, 30, 29].map((bit) => ((gid >>> bit) & 1) === 1);
  const [tileset, id] = [await found.load(), number - found.first];
  await tileset.loadImagesOf(id);
  return { tileset, id, flips: { horizontal, vertical, diagonal } };
}

export function hasImage({ image, embedded }: ImageUse): boolean {
  return image !== '' || embedded === true;
}

/** The pictures of a tileset, cut out as they are asked for. */
export class Tileset {
  readonly data: TiledTileset;
  readonly tiles: ReadonlyMap<number, TiledTile>;
  readonly budget: Budget;
  readonly #readImage: (use: ImageUse) => Promise<Bitmap>;
  /** By the tileset, or by each tile that has its own. */
  readonly #images = new Map<ImageUse, Bitmap>();
  readonly #pictures = new Map<number, Bitmap>();

  constructor(data: TiledTileset, readImage: (use: ImageUse) => Promise<Bitmap>, budget: Budget) {
    this.data = data;
    this.tiles = new Map(data.tiles.map((tile) => [tile.id, tile]));
    this.budget = budget;
    this.#readImage = readImage;
  }

  describe(id: number): string {
    return `Tile ${id} of the tileset ${quote(this.data.name)}`;
  }

  /** Reads what a tile and its frames show. One image at a time, so that the budget stops them before they pile up. */
  async loadImagesOf(id: number): Promise<void> {
    const frames = this.tiles.get(id)?.animation.map(({ tileid }) => tileid) ?? [];
    for (const shown of [id, ...frames]) {
      const tile = this.tiles.get(shown);
      const owner = tile && hasImage(tile) ? tile : this.data;
      if (hasImage(owner) && !this.#images.has(owner)) this.#images.set(owner, await this.#readImage(owner));
    }
  }

  /** Call `loadImagesOf` first. */
  picture(id: number): Bitmap {
    return remember(this.#pictures, id, () => {
      const tile = this.tiles.get(id);
      const own = tile && this.#images.get(tile);
      if (own)
        return this.#cut(id, own, { ...tile, width: tile.width || own.width, height: tile.height || own.height });
      const sheet = this.#images.get(this.data);
      if (!sheet) throw new Error(`${this.describe(id)} does not exist. Erase it from the map.`);
      const { tilewidth: width, tileheight: height, margin, spacing } = this.data;
      // As Tiled does: the count saved in the file goes stale when the image is resized.
      const columns = Math.floor((sheet.width - margin + spacing) / (width + spacing));
      const x = margin + (id % columns) * (width + spacing);
      return this.#cut(id, sheet, { x, y: margin + Math.floor(id / columns) * (height + spacing), width, height });
    });
  }

  #cut(id: number, image: Bitmap, area: Rect): Bitmap {
    if (
      !(
        area.width * area.height > 0 &&
        Math.min(area.x, area.y) >= 0 &&
        area.x + area.width <= image.width &&
        area.y + area.height <= image.height
      )
    ) {
      throw new Error(
        `${this.describe(id)} lies outside its ${image.width}x${image.height} image. Check the image, or erase the tile.`,
      );
    }
    this.budget.takePixels(area.width, area.height);
    return image.crop(area);
  }
}
