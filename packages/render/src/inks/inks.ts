import { type ColorDepth, contrast, flatten, PALETTE_ALPHA, STANDS_OUT } from '@ttycade/graphics';
import { DEFAULT_INK, PALETTE_INK, toInk } from './ink.ts';

/** The bit that tells one of the 16 colours from its brighter or dimmer twin. */
const TWIN = 8;
/** On the terminal's own background, a colour darker than this is more likely a painted backdrop than a shape. */
const STANDS_OUT_UNCLEARED = 64;

/**
 * Chooses inks for a picture on a known background. With 16 colours the nearest is not enough: it may sink a shape
 * into the background, or turn a faint backdrop into the loudest thing on the screen.
 */
export class Inks {
  private readonly coarse: boolean;
  private background = 0;
  private backgroundInk = DEFAULT_INK;

  constructor(private readonly depth: ColorDepth) {
    this.coarse = depth === '16';
  }

  /** Takes the flattened background. */
  prepare(background: number): void {
    this.background = background;
    // The terminal's own background is taken for black.
    this.backgroundInk = toInk(background, this.depth) || PALETTE_INK;
  }

  /** The ink of a pixel of the picture. */
  of(pixel: number): number {
    const ink = toInk(pixel, this.depth);
    return this.coarse && isChosenForIt(ink, pixel) ? this.againstBackground(ink, flatten(pixel)) : ink;
  }

  /** The ink of text on `behind`, which is shown in `behindInk`. */
  ofText(pixel: number, behind: number, behindInk: number): number {
    const ink = toInk(pixel, this.depth);
    const lost = this.coarse && ink === (behindInk || PALETTE_INK) && isChosenForIt(ink, pixel);
    return lost && contrast(flatten(pixel), behind) >= STANDS_OUT ? ink ^ TWIN : ink;
  }

  private againstBackground(ink: number, pixel: number): number {
    const { background, backgroundInk } = this;
    const least = background === 0 ? STANDS_OUT_UNCLEARED : STANDS_OUT;
    if (contrast(pixel, background) >= least) return ink === backgroundInk ? ink ^ TWIN : ink;
    return (ink ^ TWIN) === backgroundInk ? ink : backgroundInk;
  }
}

/** Transparency and the terminal's own colours are asked for by name, and stay as they are. */
function isChosenForIt(ink: number, pixel: number): boolean {
  return ink !== DEFAULT_INK && pixel >>> 24 !== PALETTE_ALPHA;
}
