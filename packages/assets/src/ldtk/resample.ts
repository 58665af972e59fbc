import { Bitmap } from '@ttycade/graphics';
import type { Budget } from '../map/budget.ts';

/** One side of a new picture. `sourceOf` is given the middle of a pixel, and says where in the old one to take it from. */
export interface Axis {
  readonly length: number;
  readonly sourceOf: (at: number) => number;
}

/** What falls outside the old picture is transparent. */
export function resample(source: Bitmap, across: Axis, down: Axis, budget: Budget): Bitmap {
  budget.takePixels(across.length, down.length);
  const image = new Bitmap(across.length, down.length);
  const columns = Int32Array.from({ length: image.width }, (_, x) => Math.floor(across.sourceOf(x + 0.5)));
  for (let y = 0; y < image.height; y++) {
    const row = Math.floor(down.sourceOf(y + 0.5));
    if (!(row >= 0 && row < source.height)) continue;
    for (let x = 0; x < image.width; x++) {
      const column = columns[x];
      if (column >= 0 && column < source.width)
        image.words[y * image.width + x] = source.words[row * source.width + column];
    }
  }
  return image;
}
