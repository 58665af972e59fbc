import { ANSI_PIXELS, type ColorDepth, flatten, PALETTE_ALPHA } from '@ttycade/graphics';
import { nearestOf16, nearestOf256 } from './nearest.ts';

// An ink is a colour as the terminal is told it: negative for RGB (an opaque pixel, unchanged), DEFAULT_INK, or
// PALETTE_INK plus an index.
export const DEFAULT_INK = 0;
export const PALETTE_INK = 256;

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
