import { type Bitmap, contrast, flatten, luma, STANDS_OUT, WHITE } from '@ttycade/graphics';
import type { CellSample } from './cell-sample.ts';
import type { ModeSpec } from './modes.ts';

/** A pixel is dark below this share of the background's light, or of its neighbour's. Shares outlast a tint. */
const DARK_ON_BACKGROUND = 0.32;
const DARK_BY_NEIGHBOUR = 0.2;
/** How many times lighter than a dark pixel its neighbour must be to count as another part of the shape. */
const LIGHTER = 1.5;
/** Near black, ratios are large between colours that look alike. */
const LEAST_STEP = 16;

/** Whether a flattened pixel is an outline or a dark detail of the one beside it, which stands out from `background`. */
export function isDetailOf(pixel: number, beside: number, background: number): boolean {
  const own = luma(pixel);
  const other = luma(beside);
  const dark = own < Math.max(DARK_ON_BACKGROUND * luma(background), DARK_BY_NEIGHBOUR * other);
  return dark && other >= Math.max(own * LIGHTER, own + LEAST_STEP);
}

/** Decides which pixels are lit where there is no colour: those that stand out, but for the dark details of a shape. */
export class Monochrome {
  private background = 0;
  private reachX = 1;
  private reachY = 1;

  constructor(
    private readonly pixels: Bitmap,
    private readonly mode: ModeSpec,
  ) {}

  /** An outline is one pixel thick in the mode it was drawn for, which may be several here. */
  prepare(background: number, drawnFor: ModeSpec): void {
    this.background = background;
    this.reachX = Math.ceil(this.mode.width / drawnFor.width);
    this.reachY = Math.ceil(this.mode.height / drawnFor.height);
  }

  /** The lit dots of the sampled cell, whose top left pixel has the index `origin`. */
  pattern({ pixels }: CellSample, origin: number): number {
    const { width } = this.mode;
    const left = origin % this.pixels.width;
    const top = (origin - left) / this.pixels.width;
    let pattern = 0;
    for (let dot = 0; dot < pixels.length; dot++) {
      if (contrast(pixels[dot], this.background) < STANDS_OUT) continue;
      if (!this.isDetail(pixels[dot], left + (dot % width), top + Math.floor(dot / width))) pattern |= 1 << dot;
    }
    return pattern;
  }

  /** The stand-in for a wholly lit cell: the more it stands out, the denser. */
  shade({ pixels }: CellSample, shades: readonly number[]): number {
    let total = 0;
    for (const pixel of pixels) total += contrast(pixel, this.background);
    return shades[Math.floor(((total / pixels.length - STANDS_OUT) / (256 - STANDS_OUT)) * shades.length)];
  }

  private isDetail(pixel: number, x: number, y: number): boolean {
    if (!isDetailOf(pixel, WHITE, this.background)) return false;
    const { background, reachX, reachY } = this;
    const { words, width, height } = this.pixels;
    for (let row = Math.max(0, y - reachY); row <= Math.min(height - 1, y + reachY); row++) {
      for (let column = Math.max(0, x - reachX); column <= Math.min(width - 1, x + reachX); column++) {
        const beside = flatten(words[row * width + column] | 0);
        if (beside === pixel || contrast(beside, background) < STANDS_OUT) continue;
        if (isDetailOf(pixel, beside, background)) return true;
      }
    }
    return false;
  }
}
