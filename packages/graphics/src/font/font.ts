import { isPlain, splitGraphemes } from '../text/graphemes.ts';
import { FALLBACK, STRIPS } from './glyph-art.ts';

export const CAP_HEIGHT = 5;

export interface Glyph {
  readonly width: number;
  /** `CAP_HEIGHT`, or one more with a descender. */
  readonly height: number;
  readonly dots: readonly { readonly x: number; readonly y: number }[];
}

function readGlyph(rows: readonly string[]): Glyph {
  const dots = rows.flatMap((row, y) => [...row].flatMap((dot, x) => (dot === '#' ? [{ x, y }] : [])));
  return { width: rows[0].length, height: Math.max(CAP_HEIGHT, ...dots.map(({ y }) => y + 1)), dots };
}

const MISSING = readGlyph(FALLBACK);
const GLYPHS = new Map(
  STRIPS.flatMap(([characters, ...rows]) =>
    [...characters].map((character, index) => [character, readGlyph(rows.map((row) => row.split(' ')[index]))]),
  ),
);

/** The glyphs of one line. Letters lose their accents, a tab is a space, and other control codes are left out. */
export function spell(line: string): Glyph[] {
  const printable = isPlain(line)
    ? line
    : line
        .normalize('NFKD')
        .replaceAll('\t', ' ')
        .replace(/[‘’]/g, "'")
        .replace(/[\p{Cc}\p{M}]/gu, '');
  return splitGraphemes(printable).map((character) => GLYPHS.get(character) ?? MISSING);
}
