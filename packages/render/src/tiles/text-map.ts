import { checkKeys } from '@ttycade/core';
import { readPicture } from '../bitmap/picture.ts';
import type { Tile } from './tile.ts';
import { TileGrid } from './tile-grid.ts';
import type { MapObject, TileMap } from './tile-map.ts';

const PLAIN_LAYER = { x: 0, y: 0, opacity: 1, visible: true, parallaxX: 1, parallaxY: 1, properties: {} };

/**
 * A map drawn in characters. The legend gives each a tile, or the class of an object to put in its square.
 * `.` and space are empty unless it says otherwise. The layers are called `tiles` and `objects`.
 *
 * @example
 * const level = tileMap(['@..', '###'], { '#': { image: rock, collision: 'solid' }, '@': 'player' }, { tileWidth: 4 });
 */
export function tileMap(
  picture: string | readonly string[],
  legend: Readonly<Record<string, Tile | string>>,
  size: { readonly tileWidth: number; readonly tileHeight?: number },
): TileMap {
  checkKeys('map option', size ?? {}, ['tileWidth', 'tileHeight']);
  const { tileWidth, tileHeight = tileWidth } = size ?? {};
  const rows = readPicture<Tile | string | undefined>('map', picture, { '.': undefined, ' ': undefined, ...legend });
  const grid = new TileGrid({ columns: rows[0]?.length ?? 0, rows: rows.length, tileWidth, tileHeight });
  const objects: MapObject[] = [];
  rows.forEach((entries, row) => {
    entries.forEach((entry, column) => {
      if (typeof entry !== 'string') grid.set(column, row, entry);
      else {
        const square = { x: column * tileWidth, y: row * tileHeight, width: tileWidth, height: tileHeight };
        const id = objects.length + 1;
        objects.push({ ...square, id, name: '', class: entry, rotation: 0, visible: true, points: [], properties: {} });
      }
    });
  });
  return {
    bounds: { x: 0, y: 0, width: grid.columns * tileWidth, height: grid.rows * tileHeight },
    properties: {},
    layers: [
      { ...PLAIN_LAYER, kind: 'tiles', name: 'tiles', grid },
      { ...PLAIN_LAYER, kind: 'objects', name: 'objects', objects },
    ],
  };
}
