import { checkKeys, quote } from '@ttycade/core';
import { SPACE, TAIL } from './cell.ts';
import { isWide, type Letter, lettersOf } from './glyphs.ts';
import { type Brush, brushOf, type Span, STYLE_KEYS, type Text, type TextStyle } from './style.ts';

/** A row of text, with a letter and a brush for each cell. */
export interface Line {
  readonly letters: Letter[];
  readonly brushes: Brush[];
}

const SPAN_KEYS = ['text', ...STYLE_KEYS];

/** Breaks text into rows: at each `\n`, and so that none is wider than `wrap` columns. */
export function layOut(text: Text, style: TextStyle, wrap = Number.POSITIVE_INFINITY): Line[] {
  if (!(wrap >= 1)) throw new Error(`Text wraps at a number of columns from 1 up, not ${quote(wrap)}.`);
  const lines: Line[] = [{ letters: [], brushes: [] }];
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
  return { columns: lines.reduce((most, { letters }) => Math.max(most, letters.length), 0), rows: lines.length };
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
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    if (start > 0) lines.push({ letters: [], brushes: [] });
    end = text.indexOf('\n', start);
    const { letters, brushes } = lines[lines.length - 1];
    for (const letter of lettersOf(text.slice(start, end < 0 ? undefined : end))) {
      letters.push(letter);
      brushes.push(brush);
    }
  }
}

function wrapLine({ letters, brushes }: Line, columns: number): Line[] {
  const lines: Line[] = [];
  let start = 0;
  do {
    const next = breakAfter(letters, start, columns);
    let end = next;
    while (next < letters.length && end > start && letters[end - 1] === SPACE) end--;
    lines.push({ letters: letters.slice(start, end), brushes: brushes.slice(start, end) });
    for (start = next; letters[start] === SPACE; ) start++;
  } while (start < letters.length);
  return lines;
}

/** At a space or beside a wide character, since CJK has no spaces. Failing that, within the word. */
function breakAfter(letters: readonly Letter[], start: number, columns: number): number {
  const limit = start + columns;
  if (limit >= letters.length) return letters.length;
  for (let at = limit; at > start; at--) {
    const [before, after] = [letters[at - 1], letters[at]];
    if (before === SPACE || before === TAIL || after === SPACE || isWide(after)) return at;
  }
  return letters[limit] === TAIL ? limit + 1 : limit;
}
