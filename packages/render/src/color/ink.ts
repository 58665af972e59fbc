import { unknownName } from '@ttycade/core';
import { nearestOf16, nearestOf256 } from './nearest.ts';
import { ANSI_PIXELS } from './palette.ts';
import { flatten, PALETTE_ALPHA } from './pixel.ts';

// An ink is a colour as the terminal is told it: negative for RGB (an opaque pixel, unchanged), DEFAULT_INK, or
// PALETTE_INK plus an index.
export const DEFAULT_INK = 0;
export const PALETTE_INK = 256;

/** Every colour depth, richest first. */
export const COLOR_DEPTHS = ['truecolor', '256', '16', 'none'] as const;

/** How many colours the terminal shows. */
export type ColorDepth = (typeof COLOR_DEPTHS)[number];

/** Refuses an unknown depth. Plain JavaScript is likely to pass 256 and 16 as numbers, which will do. */
export function readDepth(color: ColorDepth): ColorDepth {
  const depth = COLOR_DEPTHS.find((name) => name === String(color));
  if (!depth) throw new Error(unknownName('colour depth', color, COLOR_DEPTHS));
  return depth;
}

/** The ink that shows a pixel at a colour depth. */
export function toInk(pixel: number, depth: ColorDepth): number {
  return pixel >> 24 === -1 && depth === 'truecolor' ? pixel : reduce(pixel, depth);
}

function reduce(pixel: number, depth: ColorDepth): number {
  const alpha = pixel >>> 24;
  if (alpha === 0 || depth === 'none') return DEFAULT_INK;
  const own = alpha === PALETTE_ALPHA ? ANSI_PIXELS.indexOf(pixel) : -1;
  if (own >= 0) return PALETTE_INK + own;
  const opaque = flatten(pixel) | (0xff << 24);
  if (depth === 'truecolor') return opaque;
  return PALETTE_INK + (depth === '256' ? nearestOf256(opaque) : nearestOf16(opaque));
}
