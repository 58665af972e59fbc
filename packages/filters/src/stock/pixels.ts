import { Bitmap } from '@ttycade/graphics';

/** A new bitmap with the pixel (as in `Bitmap.words`) that `pixel` gives for each place. */
export function build(width: number, height: number, pixel: (x: number, y: number) => number): Bitmap {
  const image = new Bitmap(width, height);
  const { words } = image;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) words[y * width + x] = pixel(x, y);
  return image;
}

/** Transparent outside the bitmap. */
export function pixelAt({ words, width, height }: Bitmap, x: number, y: number): number {
  return x >= 0 && y >= 0 && x < width && y < height ? words[y * width + x] | 0 : 0;
}

/** A number from 0 up to 1 that looks random but follows from three whole numbers. */
export function hash(a: number, b: number, c: number): number {
  return (stir(stir(stir(a + 0x9e3779b9) + b) + c) >>> 0) / 2 ** 32;
}

function stir(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** How many whole beats of a frequency have gone by. Sums of sixtieths fall just short, hence the nudge. */
export function beats(seconds: number, frequency: number): number {
  const count = Math.floor(seconds * frequency + 1e-6);
  return Number.isSafeInteger(count) ? count : 0;
}
