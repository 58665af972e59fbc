import { quote } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';

/** The size to load an image at. With one side given, the other keeps the proportions. */
export interface ImageOptions {
  readonly width?: number;
  readonly height?: number;
  /** Blends neighbouring pixels, which suits photographs. Otherwise the nearest is taken, which keeps pixel art sharp. */
  readonly smooth?: boolean;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The source pixels that make up one new pixel along an axis: the first, and a weight for each from there. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

export function checkPixels(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least)) return;
  throw new Error(`The ${name} is a whole number of pixels from ${least} up, not ${quote(value)}.`);
}

export function wantedSize(own: Size, { width, height }: ImageOptions): Size {
  const scale = width ? width / own.width : height ? height / own.height : 1;
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { width: width ?? scaled(own.width), height: height ?? scaled(own.height) };
}

/** A bitmap at another size, or the same bitmap if it has that size already. */
export function resize(source: Bitmap, options: ImageOptions): Bitmap {
  const { width, height } = wantedSize(source, options);
  if (width === source.width && height === source.height) return source;
  const target = new Bitmap(width, height);
  (options.smooth ? blendInto : pickInto)(target, source);
  return target;
}

function pickInto({ width, height, words }: Bitmap, source: Bitmap): void {
  for (let y = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * source.height) / height) * source.width;
    for (let x = 0; x < width; x++) {
      words[y * width + x] = source.words[row + Math.floor(((x + 0.5) * source.width) / width)];
    }
  }
}

function blendInto({ width, height, data }: Bitmap, source: Bitmap): void {
  const columns = tapsAlong(source.width, width);
  const from = source.data;
  let write = 0;
  for (const row of tapsAlong(source.height, height)) {
    for (const column of columns) {
      // Colours are weighed by alpha, so that the unseen colour of a transparent pixel does not bleed in.
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let y = 0; y < row.weights.length; y++) {
        let read = ((row.first + y) * source.width + column.first) * 4;
        for (let x = 0; x < column.weights.length; x++, read += 4) {
          const weight = row.weights[y] * column.weights[x] * from[read + 3];
          red += from[read] * weight;
          green += from[read + 1] * weight;
          blue += from[read + 2] * weight;
          alpha += weight;
        }
      }
      data[write++] = Math.round(red / alpha);
      data[write++] = Math.round(green / alpha);
      data[write++] = Math.round(blue / alpha);
      data[write++] = Math.round(alpha);
    }
  }
}

/** A window at least one source pixel wide averages when shrinking, and interpolates linearly when enlarging. */
function tapsAlong(from: number, to: number): Taps[] {
  const reach = Math.max(1, from / to) / 2;
  return Array.from({ length: to }, (_, index) => {
    const centre = ((index + 0.5) * from) / to;
    const [start, end] = [Math.max(0, centre - reach), Math.min(from, centre + reach)];
    const first = Math.floor(start);
    const cover = (pixel: number): number => (Math.min(end, pixel + 1) - Math.max(start, pixel)) / (end - start);
    return { first, weights: Array.from({ length: Math.ceil(end) - first }, (_, step) => cover(first + step)) };
  });
}
