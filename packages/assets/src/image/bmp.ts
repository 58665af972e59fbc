// sharp does not read BMP, and the libraries that do misread OS/2 headers or bit masks.
import { Bitmap } from '@ttycade/graphics';
import { type BmpHeader, readBmpHeader } from './bmp-header.ts';
import { cutShort, damaged } from './limits.ts';

const [END_OF_ROW, END_OF_IMAGE, JUMP] = [0, 1, 2];

type Plot = (x: number, row: number, value: number) => void;

export function decodeBmp(bytes: Buffer): Bitmap {
  const header = readBmpHeader(bytes);
  const { width, height, topDown, bits, runLength, start } = header;
  const bitmap = new Bitmap(width, height);
  const toPixel = bits > 8 ? fromMasks(header) : fromPalette(header);
  const plot: Plot = (x, row, value) => {
    if (x < width) bitmap.words[(topDown ? row : height - 1 - row) * width + x] = toPixel(value);
  };
  (runLength ? readRuns : readRows)(bytes.subarray(start), header, plot);
  return bitmap;
}

function fromPalette({ palette }: BmpHeader): (index: number) => number {
  return (index) => {
    if (index >= palette.length) throw damaged('BMP', `it uses colour ${index} of a palette of ${palette.length}`);
    return palette[index];
  };
}

function fromMasks({ masks }: BmpHeader): (value: number) => number {
  const [red, green, blue, alpha] = masks;
  const channel = (value: number, mask: number): number => Math.round((((value & mask) >>> 0) * 255) / mask);
  return (value) =>
    channel(value, red) |
    (channel(value, green) << 8) |
    (channel(value, blue) << 16) |
    ((alpha ? channel(value, alpha) : 255) << 24);
}

/** The `index`th value of fewer than 9 bits, counted from the high end of the byte at `start`. */
function packedValue(bytes: Buffer, start: number, index: number, bits: number): number {
  const bit = index * bits;
  return (bytes[start + (bit >> 3)] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}

function readRows(bytes: Buffer, { width, height, bits }: BmpHeader, plot: Plot): void {
  const stride = Math.ceil((width * bits) / 32) * 4;
  if (stride * (height - 1) + Math.ceil((width * bits) / 8) > bytes.length) throw cutShort('BMP');
  const size = bits / 8;
  for (let row = 0, at = 0; row < height; row++, at += stride) {
    for (let x = 0; x < width; x++) {
      plot(x, row, bits > 8 ? bytes.readUIntLE(at + x * size, size) : packedValue(bytes, at, x, bits));
    }
  }
}

/** Pixels that the runs jump over stay transparent. */
function readRuns(bytes: Buffer, { height, bits }: BmpHeader, plot: Plot): void {
  let [at, x, row] = [0, 0, 0];
  const take = (length: number): number => {
    if (at + length > bytes.length) throw cutShort('BMP');
    at += length;
    return at - length;
  };
  while (row < height) {
    const pair = take(2);
    const [count, code] = [bytes[pair], bytes[pair + 1]];
    if (count > 0) {
      for (let step = 0; step < count; step++) plot(x++, row, packedValue(bytes, pair + 1, step % (8 / bits), bits));
    } else if (code === END_OF_IMAGE) return;
    else if (code === END_OF_ROW) [x, row] = [0, row + 1];
    else if (code === JUMP) {
      const jump = take(2);
      [x, row] = [x + bytes[jump], row + bytes[jump + 1]];
    } else {
      const literal = take(Math.ceil((code * bits) / 16) * 2);
      for (let step = 0; step < code; step++) plot(x++, row, packedValue(bytes, literal, step, bits));
    }
  }
}
