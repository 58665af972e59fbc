import { quote } from '@ttycade/core';
import { CODE, SPACE, TAIL, UNSURE_WIDTH, WIDE } from './cell.ts';
import { isPlain, splitGraphemes } from './graphemes.ts';
import { widthOf } from './width.ts';

/** A longer grapheme (in UTF-16 units) is shown as its first code point. The longest emoji has 15. */
export const LONGEST_GRAPHEME = 32;
/** Segmenting takes quadratic time in Node 20, and no screen is this wide. */
const LONGEST_LINE = 8192;
const MOST_CLUSTERS = 65_536;
const MOST_CACHED_LINES = 512;
const MOST_CACHED_GRAPHEMES = 16_384;
const FIRST_CLUSTER = 0x110000;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;
/** Latin, Greek, Cyrillic, box drawing, blocks and braille: one cell in every terminal. */
const SURELY_NARROW = /^[ -~\xa0-\u024f\u0391-\u03c9\u0400-\u045f\u2500-\u259f\u2800-\u28ff]$/;

// Graphemes of several code points are numbered so that a cell stays an integer. A number is never reused.
const clusters: string[] = [];
const clusterCodes = new Map<string, number>();
const graphemeCache = new Map<string, number>();
const lineCache = new Map<string, readonly number[]>();

/** One glyph for each cell that a line covers. Control codes and characters of no width are left out. */
export function glyphsOf(line: string): readonly number[] {
  if (isPlain(line)) {
    const glyphs: number[] = [];
    for (let at = 0; at < line.length; at++) glyphs.push(line.charCodeAt(at));
    return glyphs;
  }
  return cached(lineCache, MOST_CACHED_LINES, line.slice(0, LONGEST_LINE), measureLine);
}

/** The glyph of a string that must be one visible character. */
export function glyphOf(character: string): number {
  const glyphs = typeof character === 'string' ? glyphsOf(character) : [];
  if (glyphs.length === (glyphs[0] & WIDE ? 2 : 1)) return glyphs[0];
  throw new Error(`One visible character is needed here, not ${quote(character)}.`);
}

/** The characters that a glyph stands for. */
export function textOf(glyph: number): string {
  const code = glyph & CODE;
  if (code === TAIL) return '';
  return code < FIRST_CLUSTER ? String.fromCodePoint(code) : clusters[code - FIRST_CLUSTER];
}

function cached<Value>(cache: Map<string, Value>, most: number, key: string, compute: (key: string) => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute(key);
    if (cache.size >= most) cache.clear();
    cache.set(key, value);
  }
  return value;
}

function measureLine(line: string): number[] {
  const glyphs: number[] = [];
  for (const grapheme of splitGraphemes(line.replaceAll('\t', ' ').replace(UNPRINTABLE, ''))) {
    const glyph = cached(graphemeCache, MOST_CACHED_GRAPHEMES, grapheme, measureGrapheme);
    if (glyph !== 0) glyphs.push(glyph);
    if (glyph & WIDE) glyphs.push(TAIL);
  }
  return glyphs;
}

function measureGrapheme(grapheme: string): number {
  const width = widthOf(grapheme);
  if (width === 0) return 0;
  return codeOf(grapheme) | (width > 1 ? WIDE : 0) | (SURELY_NARROW.test(grapheme) ? 0 : UNSURE_WIDTH);
}

function codeOf(grapheme: string): number {
  const first = grapheme.codePointAt(0) ?? SPACE;
  if (grapheme === String.fromCodePoint(first) || grapheme.length > LONGEST_GRAPHEME) return first;
  if (!clusterCodes.has(grapheme) && clusters.length < MOST_CLUSTERS) {
    clusterCodes.set(grapheme, FIRST_CLUSTER + clusters.length);
    clusters.push(grapheme);
  }
  return clusterCodes.get(grapheme) ?? first;
}
