import { CELL, CODE, REVERSIBLE } from '@ttycade/graphics';
import { alike, DAMAGED, nextChange, type Row } from './rows.ts';

// A font's block overhangs the cells beside it by a sliver, which outlasts the block unless they are sent again.

const FIRST_BLOCK = 0x2580;

/** Wide and rare characters pass too, which costs only a cell sent in vain. */
export function isBlock(glyph: number): boolean {
  return glyph !== DAMAGED && ((glyph & REVERSIBLE) !== 0 || (glyph & CODE) >= FIRST_BLOCK);
}

/** Marks the neighbours of each block in `shown` that is about to be replaced. */
export function markStains(wanted: Row, shown: Row): void {
  const last = shown.length - CELL;
  for (let at = nextChange(wanted, shown, 0); at <= last; at = nextChange(wanted, shown, at + CELL)) {
    if (!isBlock(shown[at])) continue;
    if (at > 0) shown[at - CELL] = DAMAGED;
    if (at < last && alike(wanted, at + CELL, shown, at + CELL)) shown[at + CELL] = DAMAGED;
  }
}
