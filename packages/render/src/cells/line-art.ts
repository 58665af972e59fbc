import { contrast, luma, STANDS_OUT } from '@ttycade/graphics';
import type { CellSample } from './cell-sample.ts';
import { countDots } from './cutter.ts';
import { dotBoldest } from './dots.ts';

/** The left column of a braille cell, and the top pixel of an ASCII one. */
const ONE_SIDE = 0x55;
/** Colours count as equally bold if the fainter has this share of the other's contrast. */
const AS_BOLD = 0.75;
/** The limits of a colour too quiet to look like a blot, such as navy on black: in contrast and in brightness. */
const [QUIET_CONTRAST, QUIET_LUMA] = [128, 32];

/**
 * For a picture drawn in dots. Returns the pattern of a cell's dots, and leaves their colour in `sample.on` and the
 * cell's in `off`. A line's colour never goes behind the dots, where it would be a block among thin lines.
 */
export function fitLineArt(sample: CellSample, background: number): number {
  const { pixels, full } = sample;
  let bold = 0;
  let bare = 0;
  for (let dot = 0; dot < pixels.length; dot++) {
    if (pixels[dot] === background) bare |= 1 << dot;
    else if (contrast(pixels[dot], background) >= STANDS_OUT) bold |= 1 << dot;
  }
  if (bold === full) return fitCovered(sample, background);
  // Faint lines are dots too, where nothing bolder needs the cell's one colour.
  const lit = bold || (bare && full ^ bare);
  const on = commonest(pixels, lit, background);
  if (on === 0) return dotBoldest(sample, sample.split(), background);
  sample.on = on;
  sample.off = bare ? background : commonest(pixels, full ^ lit, background);
  return lit;
}

/**
 * The colour behind a character: over a line, what lay behind the dots that it replaces. It is the shape's colour
 * only where the text can be read on that, and the shape fills the cell or the text would be lost on the backdrop.
 */
export function behindText(sample: CellSample, background: number, color: number): number {
  const { pixels } = sample;
  const most = sample.dominant();
  if (pixels.every((pixel) => contrast(pixel, background) < STANDS_OUT)) return most;
  const isLostOn = (paper: number): boolean => color !== 0 && contrast(color, paper) < STANDS_OUT;
  const covered = pixels.filter((pixel) => pixel !== 0 && contrast(pixel, most) < STANDS_OUT).length;
  const isFilled = covered === pixels.length || (covered * 2 > pixels.length && isQuietFill(sample, most, background));
  fitLineArt(sample, background);
  return !isLostOn(most) && (isFilled || isLostOn(sample.off)) ? most : sample.off;
}

/**
 * With no backdrop in the cell, leaving one of two colours unlit keeps a mark on a filled shape in view. A quiet
 * fill, such as a painted night sky, stays behind the mark.
 */
function fitCovered(sample: CellSample, background: number): number {
  const pattern = sample.split();
  const { on, off, full } = sample;
  const [onBoldness, offBoldness] = [contrast(on, background), contrast(off, background)];
  const areAsBold = Math.min(onBoldness, offBoldness) >= AS_BOLD * Math.max(onBoldness, offBoldness);
  const away = (pixel: number): number => Math.abs(luma(pixel) - luma(background));
  const onWins = areAsBold ? away(on) >= away(off) : onBoldness > offBoldness;
  const areTwoLines = areAsBold && (pattern === (full & ONE_SIDE) || pattern === (full & ~ONE_SIDE));
  sample.on = onWins ? on : off;
  const loser = onWins ? off : on;
  const isAllLit = areTwoLines || contrast(on, off) < STANDS_OUT;
  sample.off = !isAllLit && isQuietFill(sample, loser, background) ? loser : background;
  if (isAllLit) return full;
  return onWins ? pattern : pattern ^ full;
}

function isQuietFill({ pixels }: CellSample, pixel: number, background: number): boolean {
  // A mean of several lines' colours may be quiet too.
  if (!pixels.includes(pixel)) return false;
  return contrast(pixel, background) <= QUIET_CONTRAST && Math.abs(luma(pixel) - luma(background)) < QUIET_LUMA;
}

/** The colour that most of a pattern's dots have, or of several the boldest. A mean would be no line's colour. */
function commonest(pixels: Int32Array, pattern: number, background: number): number {
  let best = 0;
  let most = 0;
  for (let rest = pattern; rest !== 0; ) {
    const pixel = pixels[31 - Math.clz32(rest)];
    let same = 0;
    for (let dot = 0; dot < pixels.length; dot++) if (pixels[dot] === pixel) same |= 1 << dot;
    rest &= ~same;
    const score = countDots(same) * 256 + contrast(pixel, background);
    if (score <= most) continue;
    most = score;
    best = pixel;
  }
  return best;
}
