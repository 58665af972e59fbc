import { constants, inflateSync } from 'node:zlib';
import { Bitmap } from '@ttycade/graphics';
import { cutShort, damaged } from '../limits.ts';
import type { Cel, Document, Layer, Packed, Tilemap } from './document.ts';
import { tilesetOf } from './plan.ts';

/** Turns cels into RGBA. */
export class CelDecoder {
  readonly #document: Document;
  readonly #strips = new Map<Packed, Buffer>();

  constructor(document: Document) {
    this.#document = document;
  }

  decode(layer: Layer, { content }: Cel, palette: Uint32Array): Bitmap {
    if ('masks' in content) return this.#layTiles(layer, content, palette);
    const { bytesPerPixel } = this.#document;
    const bytes = unpack(content, bytesPerPixel);
    if (bytesPerPixel === 4) return new Bitmap(content.width, content.height, bytes);
    const colorAt = this.#colorsOf(bytes, layer, palette);
    const image = new Bitmap(content.width, content.height);
    for (let at = 0; at < image.words.length; at++) image.words[at] = colorAt(at);
    return image;
  }

  #colorsOf(bytes: Buffer, layer: Layer, palette: Uint32Array): (pixel: number) => number {
    const { bytesPerPixel, transparentIndex } = this.#document;
    if (bytesPerPixel === 4) return (at) => bytes.readInt32LE(4 * at);
    if (bytesPerPixel === 2) return (at) => (bytes[2 * at] * 0x010101) | (bytes[2 * at + 1] << 24);
    return (at) => (bytes[at] === transparentIndex && !layer.isBackground ? 0 : palette[bytes[at]]);
  }

  #layTiles(layer: Layer, map: Tilemap, palette: Uint32Array): Bitmap {
    const { tileWidth, tileHeight, count, strip } = tilesetOf(layer, this.#document);
    const stripBytes = this.#strips.get(strip) ?? unpack(strip, this.#document.bytesPerPixel);
    this.#strips.set(strip, stripBytes);
    const colorAt = this.#colorsOf(stripBytes, layer, palette);
    const { masks, bytesPerTile } = map;
    const tiles = unpack(map, bytesPerTile);
    const image = new Bitmap(map.width * tileWidth, map.height * tileHeight);
    for (let cell = 0; cell < map.width * map.height; cell++) {
      const tile = tiles.readUIntLE(cell * bytesPerTile, bytesPerTile);
      const id = (tile & masks.id) >>> 0;
      // An empty cell names a blank first tile, or in early versions has every bit set.
      if (id >= count) continue;
      const corner = Math.floor(cell / map.width) * tileHeight * image.width + (cell % map.width) * tileWidth;
      for (let y = 0; y < tileHeight; y++) {
        for (let x = 0; x < tileWidth; x++) {
          const across = tile & masks.flipX ? tileWidth - 1 - x : x;
          const down = tile & masks.flipY ? tileHeight - 1 - y : y;
          const column = tile & masks.swap ? down : across;
          const row = tile & masks.swap ? across : down;
          if (column >= tileWidth || row >= tileHeight) continue;
          image.words[corner + y * image.width + x] = colorAt((id * tileHeight + row) * tileWidth + column);
        }
      }
    }
    return image;
  }
}

function unpack({ width, height, bytes, isCompressed }: Packed, bytesEach: number): Buffer {
  const length = width * height * bytesEach;
  // No real stream is longer, even one flushed after each row. Padding would be read again for every linked cel.
  const stream = bytes.subarray(0, 2 * length + 8 * height + 512);
  const data = isCompressed && length > 0 ? inflate(stream, length) : stream;
  if (data.length < length) throw cutShort('Aseprite');
  return data.subarray(0, length);
}

function inflate(bytes: Buffer, maxOutputLength: number): Buffer {
  try {
    // Old versions leave the stream unfinished.
    return inflateSync(bytes, { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    throw damaged('Aseprite', 'its pixels do not decompress to the stated size');
  }
}
