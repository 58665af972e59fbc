import { Sound } from '@ttycade/audio';
import { asReference } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { type Tile, TileGrid } from '@ttycade/render';
import { ARRAYS, HEADER_BYTES, type Item, type Row, type Tables } from './format.ts';

/** Gives a way to make a new copy of the asset with a key, or undefined if there is none. */
export function readAssets(buffer: ArrayBuffer): (key: string) => unknown {
  const length = new DataView(buffer).getUint32(0);
  const tables: Tables = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, HEADER_BYTES, length)));
  return (key) => (Object.hasOwn(tables, key) ? decodeAsset(tables[key], buffer, HEADER_BYTES + length) : undefined);
}

function decodeAsset(rows: readonly Row[], buffer: ArrayBuffer, start: number): unknown {
  const values: unknown[] = [];
  const read = <Value>(item: Item): Value => (Array.isArray(item) ? values[item[0]] : item) as Value;
  const objectOf = (fields: Record<string, Item>): object =>
    Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, read(item)]));

  function build(row: Row): unknown {
    switch (row[0]) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(row[1]);
      case 'list':
        return row[1].map(read);
      case 'object':
        return objectOf(row[1]);
      case 'reference':
        return asReference(objectOf(row[1]));
      case 'dictionary':
        return Object.setPrototypeOf(objectOf(row[1]), null);
      case 'array':
        return new ARRAYS[row[1]](buffer.slice(start + row[2], start + row[3]));
      case 'bitmap':
        return new Bitmap(row[1], row[2], read(row[3]));
      case 'sound':
        return new Sound(row[1], read(row[2]));
      case 'grid': {
        const grid = new TileGrid(read(row[1]));
        // Setting each kind in turn gives it its old index.
        for (const tile of read<Tile[]>(row[2])) grid.set(0, 0, tile);
        grid.squares.set(read(row[3]));
        return grid;
      }
    }
  }

  for (const row of rows) values.push(build(row));
  return values.at(-1);
}
