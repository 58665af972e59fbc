import { BLACK, blend, type ColorDepth, contrast, luma, PALETTE_ALPHA, packPixel, STANDS_OUT } from '@ttycade/graphics';
import type { CellSample } from './cell-sample.ts';
import { isDetailOf } from './monochrome.ts';

/** How much of a shape's colour, out of 255, lies behind its dots. */
const GLOW = 110;
/** The most by which dots are brightened, to make up for their size. */
const MOST_GAIN = 1.7;

/**
 * For a picture made of blocks. Returns the pattern of a cell's dots, and leaves their colour in `sample.on` and the
 * cell's in `off`. Dots cover too little of a cell to carry a shape on their own, so they are set like
 * lamps on a dark shade of its colour.
 */
export function fitBlockArt(sample: CellSample, background: number, depth: ColorDepth): number {
  const pattern = sample.split();
  const onIsLighter = luma(sample.on) >= luma(sample.off);
  const light = onIsLighter ? sample.on : sample.off;
  const dark = onIsLighter ? sample.off : sample.on;
  const lightDots = onIsLighter ? pattern : pattern ^ sample.full;
  if (light === 0 || contrast(dark, background) < STANDS_OUT) return dotBoldest(sample, pattern, background);
  if (contrast(light, background) < STANDS_OUT) {
    setLamps(sample, dark, dark, depth);
    return lightDots ^ sample.full;
  }
  if (isDetailOf(dark, light, background)) {
    setLamps(sample, light, blend(light, dark, 64), depth);
    return lightDots;
  }
  const mean = light === dark ? light : blend(light, dark, 128);
  setLamps(sample, mean, mean, depth);
  return sample.full;
}

function setLamps(sample: CellSample, dots: number, behind: number, depth: ColorDepth): void {
  sample.on = brighten(dots);
  // The 16 colours have no dark shades.
  sample.off = depth === '16' ? BLACK : blend(behind, BLACK, GLOW);
}

function brighten(pixel: number): number {
  if (pixel >>> 24 === PALETTE_ALPHA) return pixel;
  const red = pixel & 255;
  const green = (pixel >> 8) & 255;
  const blue = (pixel >> 16) & 255;
  const gain = Math.min(MOST_GAIN, 255 / Math.max(1, red, green, blue));
  return packPixel(Math.round(red * gain), Math.round(green * gain), Math.round(blue * gain), 255);
}

/** Of a sample that has been split, the colour that stands out more takes the dots. */
export function dotBoldest(sample: CellSample, pattern: number, background: number): number {
  const { on, off, full } = sample;
  if (on === off) {
    if (contrast(on, background) >= STANDS_OUT) sample.off = background;
    return full;
  }
  if (on !== 0 && contrast(on, background) >= contrast(off, background)) return pattern;
  sample.on = off;
  sample.off = on;
  return pattern ^ full;
}
