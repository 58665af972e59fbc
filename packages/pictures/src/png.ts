import { PNG } from 'pngjs';

/** Pixel art and glyphs repeat exactly, so they pack best unfiltered and with zlib's usual search. */
const PACKING = { filterType: 0, deflateStrategy: 0, deflateLevel: 6 };

/** RGBA pixels as a PNG file. This is not left to sharp, as after Ctrl+C there is no time for a promise. */
export function encodePng({ width, height, data }: { width: number; height: number; data: Uint8Array }): Uint8Array {
  return PNG.sync.write({ width, height, data } as PNG, PACKING);
}
