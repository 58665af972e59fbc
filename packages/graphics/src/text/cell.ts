// A cell is three integers in a row of an Int32Array: a glyph, a foreground and a background. In the text layer the
// colours are pixels; on their way to the terminal they are inks.
export const CELL = 3;
export const FOREGROUND = 1;
export const BACKGROUND = 2;

/** A glyph's low bits: a code point, the number of a longer grapheme, or (with REVERSIBLE) a dot pattern. */
export const CODE = 0x1fffff;
/** The glyph covers the next cell too, which holds TAIL. */
export const WIDE = 1 << 21;
/** Terminals may disagree about this glyph's width. */
export const UNSURE_WIDTH = 1 << 22;
/** A dot pattern that looks the same as its complement does with the colours swapped. */
export const REVERSIBLE = 1 << 30;

export const TAIL = 1;
export const SPACE = 32;

const FIRST_ATTRIBUTE = 1 << 23;

/** Each text attribute's bit in a glyph, and the SGR parameter that turns it on. */
export const ATTRIBUTES = {
  bold: { bit: FIRST_ATTRIBUTE, sgr: 1 },
  dim: { bit: FIRST_ATTRIBUTE << 1, sgr: 2 },
  italic: { bit: FIRST_ATTRIBUTE << 2, sgr: 3 },
  underline: { bit: FIRST_ATTRIBUTE << 3, sgr: 4 },
  blink: { bit: FIRST_ATTRIBUTE << 4, sgr: 5 },
  reverse: { bit: FIRST_ATTRIBUTE << 5, sgr: 7 },
  strike: { bit: FIRST_ATTRIBUTE << 6, sgr: 9 },
} as const;
export const ANY_ATTRIBUTE = FIRST_ATTRIBUTE * 127;

/** Writes the cell that starts at index `at`. */
export function setCell(cells: Int32Array, at: number, glyph: number, foreground: number, background: number): void {
  cells[at] = glyph;
  cells[at + FOREGROUND] = foreground;
  cells[at + BACKGROUND] = background;
}
