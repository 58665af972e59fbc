import { checkKeys, quote } from '@ttycade/core';
import {
  Bitmap,
  blend,
  type Color,
  checkCells,
  contrast,
  flatten,
  lettersOf,
  STANDS_OUT,
  type Text,
  textOf,
  toPixel,
} from '@ttycade/graphics';
import { DEFAULT_INK, toInk } from '@ttycade/render';
import type { Printer } from './printer.ts';
import { isText, TextPrinter } from './text-printer.ts';

/**
 * One string for each pixel: `on`, in the pixel's colour, if it stands out from the background, and otherwise `off`.
 * The narrower of the two is padded with spaces, and control codes are dropped.
 * @example renderToString(maze, { mode: { off: '  ', on: '🧱' } });
 */
interface TwoStrings {
  off: string;
  on: string;
}

/**
 * A display of your own: `cell` gives the text for each block of `width` by `height` pixels. Beyond the bitmap's edge
 * the pixels are the background. For colour, give a span. Control codes are dropped.
 * @example const mode = { width: 1, height: 1, cell: (pixels: Bitmap) => ({ text: '●', color: pixels.get(0, 0) }) };
 */
interface CellFunction {
  width: number;
  height: number;
  cell(pixels: Bitmap): Text;
}

/** A way of printing pixels that is not built in. */
export type CustomMode = TwoStrings | CellFunction;

const ADVICE = `A custom mode is two strings, at least one of them not empty, such as { off: '  ', on: '██' }, or a size in whole pixels and a function, such as { width: 2, height: 2, cell: (pixels) => '#' }.`;

export function printCustom(printer: Printer, bitmap: Bitmap, mode: CustomMode, background: Color): void {
  if ('cell' in mode || 'width' in mode) printBlocks(printer, bitmap, mode as CellFunction, background);
  else printPixels(printer, bitmap, mode, background);
}

function printPixels(printer: Printer, { width, height, words }: Bitmap, mode: TwoStrings, background: Color): void {
  const { off, on, columns } = readStrings(mode);
  checkCells(width * columns, height);
  const under = toPixel(background);
  const behind = flatten(under);
  const paper = toInk(behind, printer.depth);
  for (let y = 0; y < height; y++) {
    for (const word of words.subarray(y * width, (y + 1) * width)) {
      const pixel = flatten(blend(word | 0, under, word >>> 24));
      if (contrast(pixel, behind) >= STANDS_OUT) printer.write(on, columns, toInk(pixel, printer.depth), paper);
      else printer.write(off, columns, DEFAULT_INK, paper);
    }
    printer.endLine();
  }
}

function readStrings(mode: TwoStrings): TwoStrings & { columns: number } {
  checkKeys('part of a custom mode', mode, ['off', 'on']);
  if (typeof mode.off !== 'string' || typeof mode.on !== 'string') throw new Error(ADVICE);
  const both = [mode.off, mode.on].map(lettersOf);
  const columns = Math.max(...both.map((letters) => letters.length));
  if (columns === 0) throw new Error(ADVICE);
  const [off, on] = both.map((letters) => letters.map(textOf).join('') + ' '.repeat(columns - letters.length));
  return { off, on, columns };
}

function printBlocks(printer: Printer, bitmap: Bitmap, mode: CellFunction, background: Color): void {
  checkKeys('part of a custom mode', mode, ['width', 'height', 'cell']);
  const { width, height } = mode;
  const isSize = [width, height].every((side) => Number.isInteger(side) && side > 0);
  if (!isSize || typeof mode.cell !== 'function') throw new Error(ADVICE);
  checkCells(Math.ceil(bitmap.width / width), Math.ceil(bitmap.height / height));
  const texts = new TextPrinter(printer, background);
  for (let y = 0; y < bitmap.height; y += height) {
    for (let x = 0; x < bitmap.width; x += width) {
      const pixels = new Bitmap(width, height);
      pixels.fill(background);
      pixels.blit(bitmap, -x, -y);
      const text = mode.cell(pixels);
      if (!isText(text)) {
        throw new Error(`A custom mode's cell() must give text, but gave ${quote(text)} for the pixels at ${x}, ${y}.`);
      }
      texts.write(text);
    }
    printer.endLine();
  }
}
