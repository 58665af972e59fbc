import { checkKeys } from '@ttycade/core';
import { readPicture } from '@ttycade/graphics';
import { checkPicture } from '../sprites/text-sprite.ts';
import type { Tile } from './tile.ts';
import { TileGrid } from './tile-grid.ts';
import type { MapObject, TileMap } from './tile-map.ts';

type Entry = Tile | string | readonly [Tile, string];

const NO_SIZE = 'A map needs the size of its squares in pixels, such as { tileWidth: 4 }.';
const PLAIN_LAYER = { x: 0, y: 0, opacity: 1, visible: true, parallaxX: 1, parallaxY: 1, properties: {} };
const PLAIN_OBJECT = { name: '', shape: 'rectangle', angle: 0, visible: true } as const;

/**
 * A map drawn in characters. The legend gives each a tile, the class of an object to put in its square, or both.
 * `.` and space are empty unless it says otherwise. The layers are called `tiles` and `objects`.
 * Tiles made of characters need no size: a square is as large as the largest of them.
 *
 * @example
 * const level = tileMap(['@..', '###'], { '#': { image: rock, collision: 'solid' }, '@': 'player' }, { tileWidth: 4 });
 */
export function tileMap(
  picture: string | readonly string[],
  legend: Readonly<Record<string, Entry>>,
  size: { readonly tileWidth: number; readonly tileHeight?: number } = sizeOfCells(legend),
): TileMap {
  checkKeys('map option', size ?? {}, ['tileWidth', 'tileHeight']);
  if (size?.tileWidth === undefined) throw new Error(NO_SIZE);
  const { tileWidth, tileHeight = tileWidth } = size;
  const rows = readPicture<Entry | undefined>('map', picture, { '.': undefined, ' ': undefined, ...legend });
  const grid = new TileGrid({ columns: rows[0]?.length ?? 0, rows: rows.length, tileWidth, tileHeight });
  const objects: MapObject[] = [];
  rows.forEach((entries, row) => {
    entries.forEach((entry, column) => {
      const [tile, name] = partsOf(entry);
      grid.set(column, row, tile);
      if (name !== undefined) {
        const square = { x: column * tileWidth, y: row * tileHeight, width: tileWidth, height: tileHeight };
        const id = objects.length + 1;
        objects.push({ ...PLAIN_OBJECT, ...square, id, class: name, points: [], properties: {} });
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

function partsOf(entry: Entry | undefined): readonly [Tile | undefined, string | undefined] {
  if (typeof entry === 'string') return [undefined, entry];
  return Array.isArray(entry) ? [entry[0], entry[1]] : [entry as Tile | undefined, undefined];
}

function sizeOfCells(legend: Readonly<Record<string, Entry>>): { tileWidth: number; tileHeight: number } {
  const all = Object.values(legend).flatMap((entry) => partsOf(entry)[0]?.cells ?? []);
  if (all.length === 0) throw new Error(NO_SIZE);
  for (const cells of all) checkPicture('A tile', cells);
  return {
    tileWidth: Math.max(...all.map(({ columns }) => columns)),
    tileHeight: Math.max(...all.map(({ rows }) => rows)),
  };
}
