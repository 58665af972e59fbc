import type { Bitmap } from '../bitmap/bitmap.ts';
import type { ModeSpec } from '../cells/modes.ts';
import { contrast, flatten, STANDS_OUT } from '../color/pixel.ts';

/**
 * Gives all that stands out in each cell one colour, the boldest. In braille or ASCII a second one would have to be the
 * cell's background, and a sprite made for blocks would be a patchwork of dots and solid cells.
 */
export function unifyShapes({ words, width }: Bitmap, cell: ModeSpec, background: number): void {
  const rowOfCells = width * cell.height;
  for (let top = 0; top < words.length; top += rowOfCells) {
    for (let origin = top; origin < top + width; origin += cell.width)
      unifyCell(words, origin, width, cell, background);
  }
}

function unifyCell(words: Uint32Array, origin: number, stride: number, cell: ModeSpec, background: number): void {
  const end = origin + stride * cell.height;
  let boldest = 0;
  let previous = 0;
  let changes = 0;
  for (let line = origin; line < end; line += stride) {
    for (let at = line; at < line + cell.width; at++) {
      const pixel = flatten(words[at] | 0);
      if (pixel === previous) continue;
      previous = pixel;
      changes++;
      if (contrast(pixel, background) > contrast(boldest, background)) boldest = pixel;
    }
  }
  if (changes < 2) return;
  for (let line = origin; line < end; line += stride) {
    for (let at = line; at < line + cell.width; at++) {
      if (contrast(flatten(words[at] | 0), background) >= STANDS_OUT) words[at] = boldest;
    }
  }
}
