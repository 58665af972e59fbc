// A pixel is four RGBA bytes read as one little-endian signed integer, which V8 keeps off the heap.

/** The alpha that marks one of the terminal's own 16 colours. It counts as opaque. */
export const PALETTE_ALPHA = 254;

export const BLACK = 0xff << 24;
export const WHITE = -1;

/** Joins four bytes into a pixel. */
export function packPixel(red: number, green: number, blue: number, alpha: number): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** Turns a colour number into a pixel, or a pixel into a (signed) colour number: the swap is its own inverse. */
export function swapLayout(value: number): number {
  return (~value & 0xff000000) | ((value & 255) << 16) | (value & 0xff00) | ((value >> 16) & 255);
}

/** Lays `top` over `under`, with `alpha` (0 to 255) in place of its own. */
export function blend(top: number, under: number, alpha: number): number {
  if (alpha === 0) return under;
  if (alpha >= PALETTE_ALPHA) return top;
  const underAlpha = under >>> 24;
  const total = underAlpha >= PALETTE_ALPHA ? 255 : alpha + (underAlpha * (255 - alpha)) / 255;
  const share = total === 255 ? alpha : Math.round((alpha * 255) / total);
  // Red and blue lie 16 bits apart, so one multiplication weighs both.
  const redBlue = Math.imul(top & 0xff00ff, share) + Math.imul(under & 0xff00ff, 255 - share);
  const green = ((top >> 8) & 255) * share + ((under >> 8) & 255) * (255 - share);
  return divideHalves(redBlue) | (divideHalves(green) << 8) | (alphaByte(total) << 24);
}

/** Divides both 16-bit halves of a word by 255, rounding to the nearest. */
function divideHalves(word: number): number {
  const raised = (word + 0x800080) | 0;
  return ((raised + ((raised >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
}

/** Rounds a computed alpha (0 to 255), stepping over the one that marks the terminal's colours. */
export function alphaByte(alpha: number): number {
  const rounded = Math.round(alpha);
  return rounded >= PALETTE_ALPHA ? 255 : rounded;
}

/** What a pixel looks like on the terminal's background. That colour is not known, so black stands in for it. */
export function flatten(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha >= PALETTE_ALPHA) return pixel;
  return alpha === 0 ? 0 : blend(pixel, BLACK, alpha);
}

/** The contrast with the background from which a pixel counts as a shape. Chequered floors stay below it. */
export const STANDS_OUT = 48;

/** How far a flattened pixel stands out from another, from 0 to 255. A transparent one never does. */
export function contrast(pixel: number, background: number): number {
  if (pixel === 0) return 0;
  return Math.max(
    Math.abs((pixel & 255) - (background & 255)),
    Math.abs(((pixel >> 8) & 255) - ((background >> 8) & 255)),
    Math.abs(((pixel >> 16) & 255) - ((background >> 16) & 255)),
  );
}

/** How bright a pixel looks, from 0 to 255, by the weights of Rec. 601. */
export function luma(pixel: number): number {
  return (299 * (pixel & 255) + 587 * ((pixel >> 8) & 255) + 114 * ((pixel >> 16) & 255)) / 1000;
}

/** Whether dark text reads better than light text on this pixel. */
export function isLight(pixel: number): boolean {
  return luma(pixel) > 140;
}
