import { clamp } from '@ttycade/core';
import { type Bitmap, luma, packPixel } from '@ttycade/graphics';
import { defineFilter } from '../chain/filter.ts';
import { isFlag, isOneOf } from './checks.ts';

export const DITHER_METHODS = ['floyd-steinberg', 'atkinson', 'ordered'] as const;
export type DitherMethod = (typeof DITHER_METHODS)[number];

/** Where a pixel's error goes: across, down, and the share. */
// biome-ignore format: a row for each method
const SPREADS: Record<DitherMethod, readonly (readonly [number, number, number])[]> = {
  'floyd-steinberg': [[1, 0, 7 / 16], [-1, 1, 3 / 16], [0, 1, 5 / 16], [1, 1, 1 / 16]],
  atkinson: [[1, 0, 1 / 8], [2, 0, 1 / 8], [-1, 1, 1 / 8], [0, 1, 1 / 8], [1, 1, 1 / 8], [0, 2, 1 / 8]],
  ordered: [],
};
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Reduces one channel, in place. Transparent pixels neither take error nor give it. */
function quantize({ data, width, height }: Bitmap, values: Float64Array, method: DitherMethod, levels: number): void {
  const gap = 255 / (levels - 1);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const wanted = values[at];
      if (data[at * 4 + 3] === 0) continue;
      const lift = method === 'ordered' ? (15.5 - BAYER[(y & 3) * 4 + (x & 3)]) / 16 : 0.5;
      values[at] = Math.round(clamp(Math.floor(wanted / gap + lift), 0, levels - 1) * gap);
      for (const [across, down, share] of SPREADS[method]) {
        if (x + across < 0 || x + across >= width || y + down >= height) continue;
        values[at + down * width + across] += (wanted - values[at]) * share;
      }
    }
  }
}

/**
 * Shows shades as patterns of black and white, or of more `levels` of grey. With `color`, each of red, green and
 * blue has that many levels. `ordered` holds still in a moving picture.
 * @example applyFilters(photo, [dither('atkinson', { levels: 4, color: true })])
 */
export const dither = /* @__PURE__ */ defineFilter({
  name: 'dither',
  settings: (method: DitherMethod = 'floyd-steinberg', options: { levels?: number; color?: boolean } = {}) => ({
    method,
    levels: 2,
    color: false as boolean,
    ...options,
  }),
  checks: {
    method: isOneOf(DITHER_METHODS),
    levels(levels) {
      if (!(levels >= 2 && levels <= 256)) throw new Error(`it must be from 2 to 256, not ${levels}.`);
    },
    color: isFlag,
  },
  apply(image, { method, levels, color }) {
    const { data, words } = image;
    const values = new Float64Array(words.length);
    for (const targets of color ? [[0], [1], [2]] : [[0, 1, 2]]) {
      for (let at = 0; at < data.length; at += 4) {
        values[at / 4] = color ? data[at + targets[0]] : luma(packPixel(data[at], data[at + 1], data[at + 2], 0));
      }
      quantize(image, values, method, Math.round(levels));
      for (const channel of targets) for (let at = 0; at < values.length; at++) data[at * 4 + channel] = values[at];
    }
    return image;
  },
});
