import { Sound } from '@ttycade/audio';
import { isMarkedAsReference } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { TileGrid } from '@ttycade/render';
import { ARRAYS, HEADER_BYTES, type Item, type Row } from './format.ts';

/** What a loader gave, as bytes for `decodeAsset`. */
export function encodeAsset(asset: unknown): Uint8Array {
  const rows: Row[] = [];
  const indexes = new Map<unknown, number>();
  const chunks: Uint8Array[] = [];
  let size = 0;

  function itemOf(value: unknown): Item {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (Number.isFinite(value) && !Object.is(value, -0)) return value as number;
    const index = indexes.get(value) ?? rows.push(rowOf(value)) - 1;
    indexes.set(value, index);
    return [index];
  }

  function rowOf(value: unknown): Row {
    if (value === undefined) return ['undefined'];
    if (typeof value === 'number') return ['number', value === 0 ? '-0' : String(value)];
    if (Array.isArray(value)) return ['list', Array.from(value, itemOf)];
    if (value instanceof Bitmap) return ['bitmap', value.width, value.height, itemOf(value.data)];
    if (value instanceof Sound) return ['sound', value.seconds, itemOf(value.source)];
    if (value instanceof TileGrid) {
      const { columns, rows, tileWidth, tileHeight, kinds, squares } = value;
      return ['grid', itemOf({ columns, rows, tileWidth, tileHeight }), itemOf(kinds), itemOf(squares)];
    }
    for (const name of Object.keys(ARRAYS) as (keyof typeof ARRAYS)[]) {
      if (!(value instanceof ARRAYS[name])) continue;
      chunks.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      size += value.byteLength;
      return ['array', name, size - value.byteLength, size];
    }
    const prototype = Object.getPrototypeOf(value);
    if (prototype !== null && prototype !== Object.prototype) {
      throw new Error(
        `A ${prototype.constructor.name} from another copy of ttycade cannot be packed. Use npx ttycade.`,
      );
    }
    const entries = Object.entries(value as object).map(([key, item]): [string, Item] => [key, itemOf(item)]);
    return [prototype === null ? 'dictionary' : isMarkedAsReference(value as object) ? 'reference' : 'object', entries];
  }

  itemOf(asset);
  const table = new TextEncoder().encode(JSON.stringify(rows));
  const bytes = new Uint8Array(HEADER_BYTES + table.length + size);
  new DataView(bytes.buffer).setUint32(0, table.length);
  let at = HEADER_BYTES;
  for (const chunk of [table, ...chunks]) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
