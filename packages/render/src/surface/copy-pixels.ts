import { contrast, flatten, toPixel } from '@ttycade/graphics';
import { type ModeSpec, specOf } from '../cells/modes.ts';
import type { Surface } from './surface.ts';

/** Copies a surface's pixels onto another with their origin at a cell, clipped, and cell for cell whatever the modes. */
export function copyPixels(source: Surface, target: Surface, column: number, row: number): void {
  const from = specOf(source.mode);
  const to = specOf(target.mode);
  const { words, width } = target.pixels;
  const left = column * to.width;
  const top = row * to.height;
  const start = Math.max(0, -left);
  const end = Math.min(source.columns * to.width, width - left);
  const bottom = Math.min(source.rows * to.height, target.pixels.height - top);
  // A cell is one or two pixels wide, so enlarging a row is a shift.
  const shift = to.width === from.width ? 0 : 1;
  const sourceWords = source.pixels.words;
  const background = flatten(toPixel(source.background));

  for (let y = Math.max(0, -top); y < bottom; y++) {
    const write = (top + y) * width + left;
    const sourceRow = Math.floor((y * from.height) / to.height);
    const coversOneRow = (sourceRow + 1) * to.height >= (y + 1) * from.height;
    if (coversOneRow && to.width >= from.width) {
      const read = sourceRow * source.pixels.width;
      for (let x = start; x < end; x++) words[write + x] = sourceWords[read + (x >> shift)];
    } else {
      for (let x = start; x < end; x++) words[write + x] = boldest(source, from, to, x, y, background);
    }
  }
}

/** Of the source pixels that one target pixel covers, the one that stands out most: sampling would lose thin lines. */
function boldest({ pixels }: Surface, from: ModeSpec, to: ModeSpec, x: number, y: number, background: number): number {
  let best = 0;
  let most = -2;
  for (let row = ((y * from.height) / to.height) | 0; row * to.height < (y + 1) * from.height; row++) {
    for (let column = ((x * from.width) / to.width) | 0; column * to.width < (x + 1) * from.width; column++) {
      const pixel = flatten(pixels.words[row * pixels.width + column] | 0);
      const strength = pixel === 0 ? -1 : contrast(pixel, background);
      if (strength <= most) continue;
      most = strength;
      best = pixel;
    }
  }
  return best;
}
