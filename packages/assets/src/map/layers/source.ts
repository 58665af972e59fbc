import type { Rect } from '@ttycade/core';
import type { TiledMap } from '../format/schema.ts';
import type { MapFiles } from '../map-files.ts';
import type { NumberedTileset } from '../tiles/tileset.ts';

/** The map that a layer is read from. */
export interface Source {
  readonly path: string;
  readonly map: TiledMap;
  readonly tilesets: readonly NumberedTileset[];
  readonly files: MapFiles;
  /** Each chunk that is read adds the squares around its tiles. */
  readonly painted: Rect[];
}
