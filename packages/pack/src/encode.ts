import { Sound } from '@ttycade/audio';
import { isMarkedAsReference } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { TileGrid } from '@ttycade/render';
import { ARRAYS, HEADER_BYTES, type Item, type Row, type Tables } from './format.ts';

export interface EncodedAsset {
  readonly rows: readonly Row[];
  /** The bytes of each row that is an array, in order. */
  readonly chunks: readonly Uint8Array[];
}

/** A copy of what a loader gave, for `joinAssets`. */
export function encodeAsset(asset: unknown): EncodedAsset {
  const rows: Row[] = [];
  const indexes = new Map<unknown, number>();
  const chunks: Uint8Array[] = [];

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
      chunks.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice());
      return ['array', name, 0, value.byteLength];
    }
    const prototype = Object.getPrototypeOf(value);
    if (prototype !== null && prototype !== Object.prototype) {
      throw new Error(
        `A ${prototype.constructor.name} from another copy of ttycade cannot be packed. Use npx ttycade.`,
      );
    }
    const fields = Object.fromEntries(Object.entries(value as object).map(([key, item]) => [key, itemOf(item)]));
    return [prototype === null ? 'dictionary' : isMarkedAsReference(value as object) ? 'reference' : 'object', fields];
  }

  itemOf(asset);
  return { rows, chunks };
}

/** Arrays with the same `digest` are stored once, such as the pixels of a tileset that every level has. */
export function joinAssets(
  assets: ReadonlyMap<string, EncodedAsset>,
  digest: (chunk: Uint8Array) => string,
): Uint8Array {
  const stored = new Map<string, { chunk: Uint8Array; start: number }>();
  let size = 0;

  function place(chunk: Uint8Array): [start: number, end: number] {
    const key = digest(chunk);
    const start = stored.get(key)?.start ?? size;
    if (!stored.has(key)) size += chunk.length;
    stored.set(key, { chunk, start });
    return [start, start + chunk.length];
  }

  const tables: Tables = {};
  for (const [key, { rows, chunks }] of assets) {
    let next = 0;
    tables[key] = rows.map((row): Row => (row[0] === 'array' ? ['array', row[1], ...place(chunks[next++])] : row));
  }
  const text = new TextEncoder().encode(JSON.stringify(tables));
  const bytes = new Uint8Array(HEADER_BYTES + text.length + size);
  new DataView(bytes.buffer).setUint32(0, text.length);
  bytes.set(text, HEADER_BYTES);
  for (const { chunk, start } of stored.values()) bytes.set(chunk, HEADER_BYTES + text.length + start);
  return bytes;
}
