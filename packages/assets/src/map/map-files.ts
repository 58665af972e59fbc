import { dirname } from 'node:path';
import { quote } from '@ttycade/core';
import { type Bitmap, toPixel } from '@ttycade/graphics';
import { aboutFile } from '../files/failures.ts';
import { checkShape } from '../files/json.ts';
import { within } from '../files/paths.ts';
import { readImage } from '../image/read-image.ts';
import { Budget } from './budget.ts';
import { readDocument } from './format/document.ts';
import { TEMPLATE, TILESET, type TiledObject, type TilesetUse } from './format/schema.ts';
import { remember } from './remember.ts';
import { type ImageUse, type NumberedTileset, Tileset } from './tiles/tileset.ts';

const BUILT_IN = /^(qrc)?:\//;

export interface Template {
  readonly object: TiledObject;
  /** Its tile's number counts in these, not in the map's. */
  readonly tilesets: readonly NumberedTileset[];
}

/** Reads the files that one map refers to, each once. `from` is the file that names it. */
export class MapFiles {
  readonly budget = new Budget();
  readonly #images = new Map<string, Promise<Bitmap>>();
  readonly #tilesets = new Map<string | TilesetUse, Promise<Tileset>>();
  readonly #templates = new Map<string, Promise<Template>>();

  image(from: string, { image, transparentcolor, embedded }: ImageUse): Promise<Bitmap> {
    if (embedded) {
      throw new Error('An image embedded in the XML is not supported. Save it as a file, and choose that in Tiled.');
    }
    const path = within(dirname(from), image);
    return remember(this.#images, `${transparentcolor} ${path}`, async () => {
      const bitmap = await readImage(path);
      await aboutFile(path, async () => this.budget.takePixels(bitmap.width, bitmap.height));
      if (transparentcolor) erase(bitmap, toPixel(transparentcolor) >>> 0);
      return bitmap;
    });
  }

  /** From the highest first number to the lowest. */
  tilesets(from: string, uses: readonly TilesetUse[]): NumberedTileset[] {
    return uses
      .map((use) => ({ first: use.firstgid, load: () => this.#tileset(from, use) }))
      .sort((a, b) => b.first - a.first);
  }

  template(from: string, source: string): Promise<Template> {
    const path = within(dirname(from), source);
    return remember(this.#templates, path, () =>
      aboutFile(path, async () => {
        const { object, tileset } = await readDocument(path, 'template', TEMPLATE);
        return { object, tilesets: this.tilesets(path, tileset ? [tileset] : []) };
      }),
    );
  }

  #tileset(from: string, use: TilesetUse): Promise<Tileset> {
    if (BUILT_IN.test(use.source)) {
      throw new Error(
        `It uses a tile of ${quote(use.source)}, which is built into Tiled for automapping rules. Erase the tile.`,
      );
    }
    if (!use.source) {
      return remember(this.#tilesets, use, async () => {
        return new Tileset(
          checkShape(TILESET, use, 'a Tiled tileset'),
          (image) => this.image(from, image),
          this.budget,
        );
      });
    }
    const path = within(dirname(from), use.source);
    return remember(this.#tilesets, path, async () => {
      const data = await aboutFile(path, () => readDocument(path, 'tileset', TILESET));
      return new Tileset(data, (image) => aboutFile(path, () => this.image(path, image)), this.budget);
    });
  }
}

function erase({ words }: Bitmap, pixel: number): void {
  for (let at = 0; at < words.length; at++) if (words[at] === pixel) words[at] = 0;
}
