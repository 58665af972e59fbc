import { ATTRIBUTES, WIDE } from '@ttycade/graphics';
import { accentedMask } from './accents.ts';
import { blockMask } from './blocks.ts';
import { boxMask } from './boxes.ts';
import { CELL_WIDTH, type Mask, maskWhere } from './mask.ts';

const [UNDERLINE_ROW, STRIKE_ROW] = [14, 8];
/** Italics lean one pixel to the right above the first of these rows, and one to the left below the second. */
const UPRIGHT_ROWS = [6, 10];

/** The shape of a cell's glyph with its attributes, across two cells if it is wide. */
export function glyphMask(glyph: number, characters: string): Mask {
  const has = (attribute: keyof typeof ATTRIBUTES): boolean => (glyph & ATTRIBUTES[attribute].bit) !== 0;
  const text = characters.replace(/^\p{Zs}$/u, ' ');
  const width = glyph & WIDE ? 2 * CELL_WIDTH : CELL_WIDTH;
  // Blocks and lines must meet their neighbours, so they are neither thickened nor slanted.
  const mask = blockMask(text) ?? boxMask(text) ?? letterMask(text, width, has('bold'), has('italic'));
  const isRuled = (y: number): boolean =>
    (y === UNDERLINE_ROW && has('underline')) || (y === STRIKE_ROW && has('strike'));
  return mask.map((row, y) => (isRuled(y) ? (1 << width) - 1 : row));
}

/** Whether the built-in font has a shape for a grapheme. */
export function isInFont(text: string): boolean {
  return /^\p{Zs}$/u.test(text) || (blockMask(text) ?? boxMask(text) ?? artOf(text)) !== undefined;
}

function artOf(text: string): Mask | undefined {
  // The second form turns full-width letters, superscripts and the like into plain ones.
  const plain = text.normalize('NFKC');
  return accentedMask(text) ?? (plain.length === 1 ? accentedMask(plain) : undefined);
}

function letterMask(text: string, width: number, bold: boolean, italic: boolean): Mask {
  const art = artOf(text);
  if (!art) return missingMask(width);
  const centred = (bold ? thicken(art) : art).map((row) => row << ((width - CELL_WIDTH) / 2));
  return italic ? centred.map(lean) : centred;
}

/** Widens each stroke to the right, unless that would close a gap, within the glyph or before the next. */
function thicken(art: Mask): Mask {
  const columns = art.some((row) => row & 1) ? CELL_WIDTH - 1 : CELL_WIDTH;
  return art.map((row) => row | ((row << 1) & ~(row >> 1) & ((1 << columns) - 1)));
}

function lean(row: number, y: number): number {
  if (y < UPRIGHT_ROWS[0]) return row << 1;
  // A stroke on the cell's edge stays there rather than be lost.
  return y > UPRIGHT_ROWS[1] ? (row >> 1) | (row & 1) : row;
}

function missingMask(width: number): Mask {
  const [left, right, top, bottom] = [1, width - 2, 3, 12];
  const isInside = (x: number, y: number, inset: number): boolean =>
    x >= left + inset && x <= right - inset && y >= top + inset && y <= bottom - inset;
  return maskWhere((x, y) => isInside(x, y, 0) && !isInside(x, y, 1), width);
}
