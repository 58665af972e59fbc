import { checkKeys } from '@ttycade/core';
import { blend, PALETTE_ALPHA } from '../color/pixel.ts';
import type { Pixels } from './pixels.ts';

/** How `Bitmap.blit` draws its source. */
export interface BlitOptions {
  /** Mirror left to right. */
  flipX?: boolean;
  /** Mirror top to bottom. */
  flipY?: boolean;
  /** From 0 (unseen) to 1 (the default). */
  opacity?: number;
}

const OPTIONS = ['flipX', 'flipY', 'opacity'];

/** The hot loop of every sprite. `x` and `y` are whole numbers or not finite. */
export function blit(target: Pixels, source: Pixels, x: number, y: number, options: BlitOptions): void {
  // Unlike checkKeys alone, this makes no array for each sprite.
  for (const key in options) {
    if (key !== 'flipX' && key !== 'flipY' && key !== 'opacity') checkKeys('blit option', options, OPTIONS);
  }
  const { flipX = false, flipY = false, opacity = 1 } = options;
  const { width, height, words: from } = source;
  const { width: stride, words: to } = target;
  // Written so that NaN fails it. Past here every number fits 32 bits, and `| 0` tells V8 so.
  if (!(x < stride && y < target.height && x > -width && y > -height && opacity > 0)) return;
  const left = x | 0;
  const top = y | 0;
  const skipped = Math.max(0, -left);
  const count = Math.min(width, stride - left) - skipped;
  const endRow = Math.min(height, target.height - top);
  const step = flipX ? -1 : 1;
  const firstColumn = flipX ? width - 1 - skipped : skipped;
  const faded = opacity < 1;

  for (let row = Math.max(0, -top); row < endRow; row++) {
    let read = (flipY ? height - 1 - row : row) * width + firstColumn;
    let write = (top + row) * stride + left + skipped;
    for (const end = write + count; write < end; write++, read += step) {
      const pixel = from[read] | 0;
      const alpha = pixel >>> 24;
      if (alpha >= PALETTE_ALPHA && !faded) to[write] = pixel;
      else if (alpha !== 0) to[write] = blend(pixel, to[write] | 0, faded ? Math.round(alpha * opacity) : alpha);
    }
  }
}
