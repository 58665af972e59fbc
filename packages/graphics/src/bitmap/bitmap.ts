import { quote, type Rect, type Vector } from '@ttycade/core';
import { type Color, toPixel } from '../color/parse.ts';
import { blend, PALETTE_ALPHA, swapLayout } from '../color/pixel.ts';
import { type BlitOptions, blit } from './blit.ts';
import { paint } from './paint.ts';

export const MOST_PIXELS = 8192 * 8192;
const PLAIN: BlitOptions = {};

/**
 * A picture in RGBA pixels, at most 67,108,864 of them (8192x8192). It starts transparent.
 * Drawing is clipped to it, fractional coordinates are rounded down, and NaN draws nothing.
 * @example
 * const tile = new Bitmap(8, 8);
 * tile.fill('sienna');
 * tile.fillRect(0, 0, 8, 2, 'green');
 */
export class Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha bytes, row by row. */
  readonly data: Uint8Array;
  /** The same memory with one element for each pixel (`0xAABBGGRR`), for hot loops. */
  readonly words: Uint32Array;
  /** Rises with every drawing call, so that caches can tell a change. Raise it yourself after writing to `data`. */
  version = 0;

  /** `data` is shared rather than copied, unless it starts at an offset that is not a multiple of four. */
  constructor(width: number, height: number, data?: Uint8Array | Uint8ClampedArray) {
    checkSize(width, height);
    const length = width * height * 4;
    if (data && data.length !== length) {
      throw new Error(`A ${width}x${height} bitmap needs ${length} bytes of RGBA, but was given ${data.length}.`);
    }
    this.width = width;
    this.height = height;
    if (!data) this.data = new Uint8Array(length);
    else if (data.byteOffset % 4 === 0) this.data = new Uint8Array(data.buffer, data.byteOffset, length);
    else this.data = new Uint8Array(data);
    this.words = new Uint32Array(this.data.buffer, this.data.byteOffset, width * height);
  }

  /** The colour of a pixel, as a number. Outside the bitmap it is transparent. */
  get(x: number, y: number): number {
    const index = this.indexOf(x, y);
    return swapLayout(index < 0 ? 0 : this.words[index]) >>> 0;
  }

  /** Replaces a pixel, so `'transparent'` erases it. */
  set(x: number, y: number, color: Color): void {
    const pixel = toPixel(color);
    const index = this.indexOf(x, y);
    if (index >= 0) this.words[index] = pixel;
    this.version++;
  }

  /** Replaces every pixel. */
  fill(color: Color): void {
    this.words.fill(toPixel(color));
    this.version++;
  }

  /** Paints a rectangle. A translucent colour blends with what is there. */
  fillRect(x: number, y: number, width: number, height: number, color: Color): void {
    const pixel = toPixel(color);
    const alpha = pixel >>> 24;
    const left = Math.max(0, Math.floor(x));
    const right = Math.min(this.width, Math.floor(x) + Math.round(width));
    const bottom = Math.min(this.height, Math.floor(y) + Math.round(height));
    const { words } = this;
    for (let row = Math.max(0, Math.floor(y)); row < bottom && left < right; row++) {
      const start = row * this.width + left;
      const end = row * this.width + right;
      if (alpha >= PALETTE_ALPHA) words.fill(pixel, start, end);
      else for (let at = start; at < end; at++) words[at] = blend(pixel, words[at] | 0, alpha);
    }
    this.version++;
  }

  /**
   * Paints a shape, or the points of any iterable. A translucent colour blends with each pixel once.
   * @example screen.pixels.draw(shape.circle({ x: 20, y: 12 }, 6).filled(), 'gold');
   */
  draw(points: Iterable<Vector>, color: Color): void {
    paint(this, points, toPixel(color));
    this.version++;
  }

  /**
   * Draws another bitmap with its top left corner at `x`, `y`, blending by alpha.
   * @example screen.pixels.blit(ghost, 10, 4, { flipX: true, opacity: 0.5 });
   */
  blit(source: Bitmap, x: number, y: number, options: BlitOptions = PLAIN): void {
    if (!source?.words) throw new Error(`blit() needs a Bitmap to draw, not ${quote(source)}. Make one with art().`);
    blit(this, source === this ? this.clone() : source, Math.floor(x), Math.floor(y), options);
    this.version++;
  }

  /** A copy that shares nothing with this one. */
  clone(): Bitmap {
    return new Bitmap(this.width, this.height, this.data.slice());
  }

  /**
   * A new bitmap of the same size, with the colour that `recolor` gives for each pixel, transparent ones included.
   * @example const striped = image.map((color, _x, y) => (y % 2 ? 'transparent' : color));
   */
  map(recolor: (color: number, x: number, y: number) => Color): Bitmap {
    const { width, height, words } = this;
    const result = new Bitmap(width, height);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) result.words[at] = toPixel(recolor(swapLayout(words[at]) >>> 0, x, y));
    }
    return result;
  }

  /**
   * A new bitmap of the area's size, copied from there. What lies outside this bitmap is transparent.
   * @example const head = hero.crop({ x: 0, y: 0, width: 8, height: 4 });
   */
  crop(area: Rect): Bitmap {
    const result = new Bitmap(Math.round(area.width), Math.round(area.height));
    const x = Math.floor(area.x);
    const y = Math.floor(area.y);
    const left = Math.max(0, x);
    const right = Math.min(this.width, x + result.width);
    for (let row = Math.max(0, y); row < Math.min(this.height, y + result.height) && left < right; row++) {
      const start = row * this.width;
      result.words.set(this.words.subarray(start + left, start + right), (row - y) * result.width + left - x);
    }
    return result;
  }

  private indexOf(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? (y | 0) * this.width + (x | 0) : -1;
  }
}

function checkSize(width: number, height: number): void {
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 0 || height < 0) {
    throw new Error(`A bitmap's width and height are whole numbers from 0 up, not ${width} and ${height}.`);
  }
  if (Math.max(width, 1) * Math.max(height, 1) > MOST_PIXELS) {
    throw new Error(`A ${width}x${height} bitmap is too large. The limit is ${MOST_PIXELS} pixels (8192x8192).`);
  }
}
