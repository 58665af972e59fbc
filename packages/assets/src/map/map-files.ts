import { dirname } from 'node:path';
import { type Bitmap, toPixel } from '@ttycade/graphics';
import { aboutFile, allOrReport } from '../files/failures.ts';
import { checkShape } from '../files/json.ts';
import { within } from '../files/paths.ts';
import { readImage } from '../image/read-image.ts';
import { Budget } from './budget.ts';
import { readDocument } from './format/document.ts';
import { TEMPLATE, TILESET, type TiledObject, type TiledTileset, type TilesetUse } from './format/schema.ts';
import { remember } from './remember.ts';
import { type NumberedTileset, Tileset } from './tiles/tileset.ts';

export interface Template {
  readonly object: TiledObject;
  /** Its tile's number counts in these, not in the map's. */
  readonly tilesets: readonly NumberedTileset[];
}

/** Reads the files that one map refers to, each once. `from` is the file that names it. */
export class MapFiles {
  readonly budget = new Budget();
  readonly #images = new Map<string, Promise<Bitmap>>();
  readonly #tilesets = new Map<string, Promise<Tileset>>();
  readonly #templates = new Map<string, Promise<Template>>();

  image(from: string, { image, transparentcolor }: { image: string; transparentcolor?: string }): Promise<Bitmap> {
    const path = within(dirname(from), image);
    return remember(this.#images, `${transparentcolor} ${path}`, async () => {
      const bitmap = await readImage(path);
      await aboutFile(path, async () => this.budget.takePixels(bitmap.width, bitmap.height));
      if (transparentcolor) erase(bitmap, toPixel(transparentcolor) >>> 0);
      return bitmap;
    });
  }

  /** From the highest first number to the lowest. */
  async tilesets(from: string, uses: readonly TilesetUse[]): Promise<NumberedTileset[]> {
    const tilesets = await allOrReport(uses.map((use) => this.#tileset(from, use)));
    return tilesets.map((tileset, at) => ({ tileset, first: uses[at].firstgid })).sort((a, b) => b.first - a.first);
  }

  template(from: string, source: string): Promise<Template> {
    const path = within(dirname(from), source);
    return remember(this.#templates, path, () =>
      aboutFile(path, async () => {
        const { object, tileset } = await readDocument(path, 'template', TEMPLATE);
        return { object, tilesets: await this.tilesets(path, tileset ? [tileset] : []) };
      }),
    );
  }

  async #tileset(from: string, use: TilesetUse): Promise<Tileset> {
    if (!use.source) return this.#withImages(from, checkShape(TILESET, use, 'a Tiled tileset'));
    const path = within(dirname(from), use.source);
    return remember(this.#tilesets, path, () =>
      aboutFile(path, async () => this.#withImages(path, await readDocument(path, 'tileset', TILESET))),
    );
  }

  async #withImages(from: string, data: TiledTileset): Promise<Tileset> {
    const owners = [data, ...data.tiles].filter(({ image }) => image);
    const images = await allOrReport(owners.map((owner) => this.image(from, owner)));
    return new Tileset(data, new Map(owners.map((owner, at) => [owner, images[at]])), this.budget);
  }
}

function erase({ words }: Bitmap, pixel: number): void {
  for (let at = 0; at < words.length; at++) if (words[at] === pixel) words[at] = 0;
}
