import { checkKeys } from '@ttycade/core';
import {
  type Bitmap,
  blend,
  type Color,
  type ColorDepth,
  checkCells,
  contrast,
  flatten,
  lettersOf,
  STANDS_OUT,
  textOf,
  toPixel,
} from '@ttycade/graphics';
import { codePoints, DEFAULT_INK, toInk } from '@ttycade/render';
import { Printer } from './printer.ts';

/**
 * One string for each pixel: `on`, in the pixel's colour, if it stands out from the background, and otherwise `off`.
 * The narrower of the two is padded with spaces, and control codes are dropped.
 * @example renderToString(maze, { mode: { off: '  ', on: '🧱' } });
 */
export interface CustomMode {
  off: string;
  on: string;
}

export function printCustom(bitmap: Bitmap, mode: CustomMode, depth: ColorDepth, background: Color): string {
  const { off, on, columns } = readMode(mode);
  const { width, height, words } = bitmap;
  checkCells(width * columns, height);
  const under = toPixel(background);
  const behind = flatten(under);
  const paper = toInk(behind, depth);
  const printer = new Printer();
  return Array.from({ length: height }, (_, y) => {
    for (const word of words.subarray(y * width, (y + 1) * width)) {
      const pixel = flatten(blend(word | 0, under, word >>> 24));
      if (contrast(pixel, behind) >= STANDS_OUT) printer.write(on, toInk(pixel, depth), paper);
      else printer.write(off, DEFAULT_INK, paper);
    }
    return printer.takeLine();
  }).join('\n');
}

function readMode(mode: CustomMode): { off: number[]; on: number[]; columns: number } {
  checkKeys('part of a custom mode', mode, ['off', 'on']);
  const advice = `A custom mode is two strings, at least one of them not empty, such as { off: '  ', on: '██' }.`;
  if (typeof mode.off !== 'string' || typeof mode.on !== 'string') throw new Error(advice);
  const both = [mode.off, mode.on].map(lettersOf);
  const columns = Math.max(...both.map((letters) => letters.length));
  if (columns === 0) throw new Error(advice);
  const [off, on] = both.map((letters) =>
    codePoints(letters.map(textOf).join('') + ' '.repeat(columns - letters.length)),
  );
  return { off, on, columns };
}
