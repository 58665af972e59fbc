import { contrast, flatten, toPixel } from '@ttycade/graphics';
import { type ModeSpec, specOf } from '../cells/modes.ts';
import type { Surface } from './surface.ts';

type CellSize = Pick<ModeSpec, 'width' | 'height'>;

/** Copies a surface's pixels onto another with their origin at a cell, clipped, each cell over `scale` cells whatever the modes. */
export function copyPixels(source: Surface, target: Surface, column: number, row: number, scale: number): void {
  const from = specOf(source.mode);
  const cell = specOf(target.mode);
  const to = { width: cell.width * scale, height: cell.height * scale };
  const { words, width } = target.pixels;
  const left = column * cell.width;
  const top = row * cell.height;
  const start = Math.max(0, -left);
  const end = Math.min(source.columns * to.width, width - left);
  const bottom = Math.min(source.rows * to.height, target.pixels.height - top);
  const sourceWords = source.pixels.words;
  if (to.width === from.width && to.height === from.height) {
    const stride = source.pixels.width;
    // Rows of the same length lie end to end in both, and go in one piece.
    const rows = stride === width && left === 0 ? bottom - Math.max(0, -top) : 1;
    for (let y = Math.max(0, -top); y < bottom && start < end; y += rows) {
      const piece = sourceWords.subarray(y * stride + start, (y + rows - 1) * stride + end);
      words.set(piece, (top + y) * width + left + start);
    }
    return;
  }
  const sourceColumns = new Int32Array(Math.max(0, end));
  for (let x = start; x < end; x++) sourceColumns[x] = (x * from.width) / to.width;
  const background = flatten(toPixel(source.background));

  for (let y = Math.max(0, -top); y < bottom; y++) {
    const write = (top + y) * width + left;
    const sourceRow = Math.floor((y * from.height) / to.height);
    const coversOneRow = (sourceRow + 1) * to.height >= (y + 1) * from.height;
    if (coversOneRow && to.width >= from.width) {
      const read = sourceRow * source.pixels.width;
      for (let x = start; x < end; x++) words[write + x] = sourceWords[read + sourceColumns[x]];
    } else {
      for (let x = start; x < end; x++) words[write + x] = boldest(source, from, to, x, y, background);
    }
  }
}

/** Of the source pixels that one target pixel covers, the one that stands out most: sampling would lose thin lines. */
function boldest({ pixels }: Surface, from: CellSize, to: CellSize, x: number, y: number, background: number): number {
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
