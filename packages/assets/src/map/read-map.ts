// The schema library is slow to import, so reach this file only through `import()`.
import { quote, type Rect } from '@ttycade/core';
import type { TileMap } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { enclose } from './enclose.ts';
import { readDocument } from './format/document.ts';
import { MAP, type TiledMap } from './format/schema.ts';
import { readLayers } from './layers/layers.ts';
import { MapFiles } from './map-files.ts';

/** Tiled grows an infinite map in blocks of this many squares a side, whatever chunks it saves. */
const BLOCK = 16;

/** The Tiled map at an absolute path, with its tilesets, templates and images. */
export function readMap(path: string): Promise<TileMap> {
  return aboutFile(path, async () => {
    const map = await readDocument(path, 'map', MAP);
    if (map.orientation !== 'orthogonal') {
      throw new Error(
        `The orientation ${quote(map.orientation)} is not supported. In Map > Map Properties, set Orientation to Orthogonal.`,
      );
    }
    const files = new MapFiles();
    const tilesets = files.tilesets(path, map.tilesets);
    const painted: Rect[] = [];
    const layers = await readLayers(map.layers, { path, map, tilesets, files, painted });
    const { backgroundcolor: background, parallaxoriginx: x, parallaxoriginy: y, properties } = map;
    const bounds = boundsOf(map, painted);
    return { class: map.class || undefined, bounds, background, parallaxOrigin: { x, y }, properties, layers };
  });
}

function boundsOf({ infinite, width, height, tilewidth, tileheight }: TiledMap, painted: readonly Rect[]): Rect {
  if (!infinite || painted.length === 0) return { x: 0, y: 0, width: width * tilewidth, height: height * tileheight };
  const area = enclose(painted);
  const [left, top] = [area.x, area.y].map((edge) => Math.floor(edge / BLOCK) * BLOCK);
  const [right, bottom] = [area.x + area.width, area.y + area.height].map((edge) => Math.ceil(edge / BLOCK) * BLOCK);
  return enclose([
    { x: left * tilewidth, y: top * tileheight },
    { x: right * tilewidth, y: bottom * tileheight },
  ]);
}
