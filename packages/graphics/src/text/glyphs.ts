import { quote } from '@ttycade/core';
import { StringCache } from '../strings/string-cache.ts';
import { CODE, SPACE, TAIL, UNSURE_WIDTH, WIDE } from './cell.ts';
import { isPlain, splitGraphemes } from './graphemes.ts';
import { widthOf } from './width.ts';

/** A longer grapheme (in UTF-16 units) is shown as its first code point. The longest emoji has 15. */
export const LONGEST_GRAPHEME = 32;
/** Segmenting takes quadratic time in Node 20, and no screen is this wide. */
const LONGEST_LINE = 8192;
/** Each of the two caches stays within a few megabytes. */
const CACHE_BUDGET = 2 ** 17;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;
/** Latin, Greek, Cyrillic, box drawing, blocks and braille: one cell in every terminal. */
const SURELY_NARROW = /^[ -~\xa0-\u024f\u0391-\u03c9\u0400-\u045f\u2500-\u259f\u2800-\u28ff]$/;

/** A grapheme of several code points. Its glyph is that of the first, until a text layer gives it a code. */
interface Cluster {
  readonly glyph: number;
  readonly text: string;
}

/** What one cell will hold, on its way to a text layer. */
export type Letter = number | Cluster;

const graphemeCache = new StringCache(CACHE_BUDGET, measureGrapheme);
const lineCache = new StringCache(CACHE_BUDGET, measureLine);

/** One letter for each cell that a line covers. Control codes and characters of no width are left out. */
export function lettersOf(line: string): readonly Letter[] {
  if (isPlain(line)) {
    const letters: number[] = [];
    for (let at = 0; at < line.length; at++) letters.push(line.charCodeAt(at));
    return letters;
  }
  return lineCache.get(line.slice(0, LONGEST_LINE));
}

/** The letter of a string that must be one visible character. */
export function letterOf(character: string): Letter {
  const letters = typeof character === 'string' ? lettersOf(character) : [];
  if (letters.length > 0 && letters.length === (isWide(letters[0]) ? 2 : 1)) return letters[0];
  throw new Error(`One visible character is needed here, not ${quote(character)}.`);
}

export function glyphOf(letter: Letter): number {
  return typeof letter === 'number' ? letter : letter.glyph;
}

export function isWide(letter: Letter): boolean {
  return (glyphOf(letter) & WIDE) !== 0;
}

/** The characters that a letter stands for. For a cell's glyph, ask its text layer. */
export function textOf(letter: Letter): string {
  if (typeof letter !== 'number') return letter.text;
  return (letter & CODE) === TAIL ? '' : String.fromCodePoint(letter & CODE);
}

function measureLine(line: string): Letter[] {
  const letters: Letter[] = [];
  for (const grapheme of splitGraphemes(line.replaceAll('\t', ' ').replace(UNPRINTABLE, ''))) {
    const letter = graphemeCache.get(grapheme);
    if (letter !== 0) letters.push(letter);
    if (isWide(letter)) letters.push(TAIL);
  }
  return letters;
}

function measureGrapheme(text: string): Letter {
  const width = widthOf(text);
  if (width === 0) return 0;
  const first = text.codePointAt(0) ?? SPACE;
  const glyph = first | (width > 1 ? WIDE : 0) | (SURELY_NARROW.test(text) ? 0 : UNSURE_WIDTH);
  return text === String.fromCodePoint(first) || text.length > LONGEST_GRAPHEME ? glyph : { glyph, text };
}
