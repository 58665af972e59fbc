// The schema library is slow to import, so reach this file only through `import()`.
import { quote, type Rect } from '@ttycade/core';
import type { TileMap } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { enclose } from './enclose.ts';
import { readDocument } from './format/document.ts';
import { MAP, type TiledLayer, type TiledMap } from './format/schema.ts';
import { readLayers } from './layers/layers.ts';
import { MapFiles } from './map-files.ts';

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
    const tilesets = await files.tilesets(path, map.tilesets);
    const layers = await readLayers(map.layers, { path, map, tilesets, files });
    return { bounds: boundsOf(map), background: map.backgroundcolor, properties: map.properties, layers };
  });
}

function boundsOf({ layers, width, height, tilewidth, tileheight }: TiledMap): Rect {
  const chunksIn = (layer: TiledLayer): Rect[] => [...layer.chunks, ...layer.layers.flatMap(chunksIn)];
  const chunks = layers.flatMap(chunksIn);
  const area = chunks.length > 0 ? enclose(chunks) : { x: 0, y: 0, width, height };
  return {
    x: area.x * tilewidth,
    y: area.y * tileheight,
    width: area.width * tilewidth,
    height: area.height * tileheight,
  };
}
