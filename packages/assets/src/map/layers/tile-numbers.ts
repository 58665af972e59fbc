import zlib from 'node:zlib';
import { quote } from '@ttycade/core';
import type { TiledChunk, TiledLayer } from '../format/schema.ts';

type Unpack = (packed: Buffer, options: { maxOutputLength: number }) => Buffer;

const BYTES_A_SQUARE = 4;
const UNPACKERS = new Map<string, Unpack | undefined>([
  ['', (bytes) => bytes],
  ['gzip', zlib.gunzipSync],
  ['zlib', zlib.inflateSync],
  ['zstd', (zlib as { zstdDecompressSync?: Unpack }).zstdDecompressSync],
]);

/** The number of the tile in each square of a chunk, row by row. */
export function tileNumbers({ data, width, height }: TiledChunk, layer: TiledLayer): ArrayLike<number> {
  const count = width * height;
  const numbers =
    typeof data !== 'string' ? data : layer.encoding === 'csv' ? fromCsv(data, count) : fromBase64(data, layer, count);
  if (numbers.length === count) return numbers;
  throw damaged(`it has ${numbers.length} tiles for ${width}x${height} squares`);
}

function fromCsv(text: string, count: number): number[] {
  const numbers: number[] = [];
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf(',', start);
    if (end < 0) end = text.length;
    const field = text.slice(start, end).trim();
    if (/^\d+$/.test(field)) numbers.push(Number(field));
    else if (field !== '' || end < text.length) throw damaged(`${quote(field)} is not a tile's number`);
    if (numbers.length > count) throw damaged(`it has more tiles than its ${count} squares`);
  }
  return numbers;
}

function fromBase64(text: string, { compression }: TiledLayer, count: number): Uint32Array {
  const unpack = UNPACKERS.get(compression);
  if (!unpack) {
    const node = compression === 'zstd' ? ' by this Node (it came in 22.15)' : '';
    throw new Error(
      `The compression ${quote(compression)} is not supported${node}. ` +
        'In Map > Map Properties, set Tile Layer Format to CSV or Base64 (zlib compressed).',
    );
  }
  let bytes: Buffer;
  try {
    bytes = unpack(Buffer.from(text, 'base64'), { maxOutputLength: Math.max(1, count * BYTES_A_SQUARE) });
  } catch (error) {
    const isTooLong = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw damaged(isTooLong ? `it unpacks to more than its ${count} squares hold` : `it is not whole ${compression}`);
  }
  const numbers = new Uint32Array(Math.floor(bytes.length / BYTES_A_SQUARE));
  for (let at = 0; at < numbers.length; at++) numbers[at] = bytes.readUInt32LE(at * BYTES_A_SQUARE);
  return numbers;
}

function damaged(detail: string): Error {
  return new Error(`The tile data is damaged: ${detail}. Save or copy the map again.`);
}
