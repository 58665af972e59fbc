import { checkKeys, quote } from '@ttycade/core';
import { SPACE, TAIL, WIDE } from './cell.ts';
import { glyphsOf } from './glyphs.ts';
import { type Brush, brushOf, type Span, STYLE_KEYS, type Text, type TextStyle } from './style.ts';

/** A row of text, with a glyph and a brush for each cell. */
export interface Line {
  readonly glyphs: number[];
  readonly brushes: Brush[];
}

const SPAN_KEYS = ['text', ...STYLE_KEYS];

/** Breaks text into rows: at each `\n`, and so that none is wider than `wrap` columns. */
export function layOut(text: Text, style: TextStyle, wrap = Number.POSITIVE_INFINITY): Line[] {
  if (!(wrap >= 1)) throw new Error(`Text wraps at a number of columns from 1 up, not ${quote(wrap)}.`);
  const lines: Line[] = [{ glyphs: [], brushes: [] }];
  append(lines, text, style);
  return Number.isFinite(wrap) ? lines.flatMap((line) => wrapLine(line, Math.floor(wrap))) : lines;
}

/**
 * The cells that `screen.text` would cover.
 * @example const { columns, rows } = measureText(story, { wrap: 40 });
 */
export function measureText(text: Text, options: { wrap?: number } = {}): { columns: number; rows: number } {
  checkKeys('measureText option', options, ['wrap']);
  return sizeOf(layOut(text, {}, options.wrap));
}

export function sizeOf(lines: readonly Line[]): { columns: number; rows: number } {
  return { columns: lines.reduce((most, { glyphs }) => Math.max(most, glyphs.length), 0), rows: lines.length };
}

function append(lines: Line[], text: Text, style: TextStyle): void {
  if (Array.isArray(text)) for (const part of text) append(lines, part, style);
  else if (typeof text === 'object' && text !== null) appendSpan(lines, text as Span, style);
  else appendString(lines, String(text), brushOf(style));
}

function appendSpan(lines: Line[], span: Span, around: TextStyle): void {
  if (!('text' in span)) throw new Error("Text is a string, a span such as { text: 'Hi', bold: true }, or a list.");
  checkKeys('text style', span, SPAN_KEYS);
  const given = Object.entries(span).filter(([, value]) => value !== undefined);
  append(lines, span.text, { ...around, ...Object.fromEntries(given) });
}

function appendString(lines: Line[], text: string, brush: Brush): void {
  text.split('\n').forEach((part, index) => {
    if (index > 0) lines.push({ glyphs: [], brushes: [] });
    const { glyphs, brushes } = lines[lines.length - 1];
    for (const glyph of glyphsOf(part)) {
      glyphs.push(glyph);
      brushes.push(brush);
    }
  });
}

function wrapLine({ glyphs, brushes }: Line, columns: number): Line[] {
  const lines: Line[] = [];
  let start = 0;
  do {
    const next = breakAfter(glyphs, start, columns);
    let end = next;
    while (next < glyphs.length && end > start && glyphs[end - 1] === SPACE) end--;
    lines.push({ glyphs: glyphs.slice(start, end), brushes: brushes.slice(start, end) });
    for (start = next; glyphs[start] === SPACE; ) start++;
  } while (start < glyphs.length);
  return lines;
}

/** At a space or beside a wide character, since CJK has no spaces. Failing that, within the word. */
function breakAfter(glyphs: readonly number[], start: number, columns: number): number {
  const limit = start + columns;
  if (limit >= glyphs.length) return glyphs.length;
  for (let at = limit; at > start; at--) {
    const [before, after] = [glyphs[at - 1], glyphs[at]];
    if (before === SPACE || before === TAIL || after === SPACE || after & WIDE) return at;
  }
  return glyphs[limit] === TAIL ? limit + 1 : limit;
}
