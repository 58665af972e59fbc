import { contrast, luma, STANDS_OUT } from '@ttycade/graphics';
import type { CellSample } from './cell-sample.ts';
import { countDots } from './cutter.ts';
import { dotBoldest } from './dots.ts';

/** The columns of a braille cell. */
const COLUMNS = [0x55, 0xaa];
/** The limits of a colour too quiet to look like a blot, such as navy on black: in contrast and in brightness. */
const [QUIET_CONTRAST, QUIET_LUMA] = [128, 32];

/**
 * For a picture drawn in dots. Returns the pattern of a cell's dots, and leaves their colour in `sample.on` and the
 * cell's in `off`. A line's colour is kept from behind the dots, where it would be a block among thin lines.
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
  if (most === background) return most;
  let hasShape = false;
  let covered = 0;
  for (let dot = 0; dot < pixels.length; dot++) {
    hasShape ||= contrast(pixels[dot], background) >= STANDS_OUT;
    if (pixels[dot] !== 0 && contrast(pixels[dot], most) < STANDS_OUT) covered++;
  }
  if (!hasShape) return most;
  const isFilled = covered === pixels.length || (covered * 2 > pixels.length && isQuietFill(sample, most, background));
  fitLineArt(sample, background);
  return !isLost(color, most) && (isFilled || isLost(color, sample.off)) ? most : sample.off;
}

/** Text with no colour of its own is given one that can be read. */
function isLost(color: number, paper: number): boolean {
  return color !== 0 && contrast(color, paper) < STANDS_OUT;
}

/** A cell with no backdrop left is part of a filled shape, or a place where lines crowd. */
function fitCovered(sample: CellSample, background: number): number {
  const { pixels, full } = sample;
  const pattern = sample.split();
  let isExact = true;
  for (let dot = 0; isExact && dot < pixels.length; dot++)
    isExact = pixels[dot] === sample.on || pixels[dot] === sample.off;
  const areTwoLines =
    COLUMNS.includes(pattern) &&
    !isQuietFill(sample, sample.on, background) &&
    !isQuietFill(sample, sample.off, background);
  const boldest = dotBrightest(sample, pattern, background);
  // Two colours are shown exactly, as in every mode, so that a mark on a filled shape keeps its form.
  if (isExact && !areTwoLines) return boldest;
  const isAllLit = areTwoLines || contrast(sample.on, sample.off) < STANDS_OUT;
  sample.off = background;
  return isAllLit ? full : boldest;
}

/** Vivid colours often tie in contrast. Brightness then decides, or a white line on red would be a white block. */
function dotBrightest(sample: CellSample, pattern: number, background: number): number {
  const boldest = dotBoldest(sample, pattern, background);
  const { on, off, full } = sample;
  if (contrast(on, background) !== contrast(off, background)) return boldest;
  if (lumaGap(on, background) >= lumaGap(off, background)) return boldest;
  sample.on = off;
  sample.off = on;
  return boldest ^ full;
}

function lumaGap(pixel: number, background: number): number {
  return Math.abs(luma(pixel) - luma(background));
}

function isQuietFill({ pixels }: CellSample, pixel: number, background: number): boolean {
  // A mean of several lines' colours may be quiet too.
  if (!pixels.includes(pixel)) return false;
  return contrast(pixel, background) <= QUIET_CONTRAST && lumaGap(pixel, background) < QUIET_LUMA;
}

/** The colour that most of a pattern's dots have, or of several the boldest. A mean would be no line's colour. */
function commonest(pixels: Int32Array, pattern: number, background: number): number {
  let best = 0;
  let most = 0;
  for (let rest = pattern; rest !== 0; ) {
    const pixel = pixels[31 - Math.clz32(rest)];
    let same = 0;
    for (let dot = 0; dot < pixels.length; dot++) if (pixels[dot] === pixel) same |= 1 << dot;
    if (same === pattern) return pixel;
    rest &= ~same;
    const score = countDots(same) * 256 + contrast(pixel, background);
    if (score <= most) continue;
    most = score;
    best = pixel;
  }
  return best;
}
