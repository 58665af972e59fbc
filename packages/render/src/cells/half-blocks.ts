import { BACKGROUND, CELL, FOREGROUND, REVERSIBLE, SPACE } from '@ttycade/graphics';

const LOWER_HALF = REVERSIBLE | 2;

/**
 * The common case, which needs no fitting: half-blocks of opaque pixels in truecolor, where a pixel is its own ink.
 * Fills cells from index `start` up to `end`, and returns the index of the first that is not so simple, or `end`.
 */
export function fillHalfBlocks(
  cells: Int32Array,
  start: number,
  end: number,
  words: Int32Array,
  origin: number,
  stride: number,
): number {
  for (let at = start, pixel = origin; at < end; at += CELL, pixel++) {
    const top = words[pixel];
    const bottom = words[pixel + stride];
    if ((top & bottom) >> 24 !== -1) return at;
    // All ones if the colours differ. A branch here would be mispredicted at every edge in the picture.
    const differ = (0 - (top ^ bottom)) >> 31;
    // Not through `setCell`: V8 checks at every call that an exported function is still the same one.
    cells[at] = SPACE ^ (differ & (SPACE ^ LOWER_HALF));
    cells[at + FOREGROUND] = bottom & differ;
    cells[at + BACKGROUND] = top;
  }
  return end;
}
