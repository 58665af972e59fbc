import { checkKeys, unknownName } from '@ttycade/core';
import { SPACE, TAIL } from './cell.ts';
import { glyphOf, type Letter } from './glyphs.ts';
import { type Line, layOut } from './layout.ts';
import { alignedOn } from './marks.ts';
import { type Brush, STYLE_KEYS, type Text, type TextStyle } from './style.ts';
import type { TextLayer } from './text-layer.ts';

/** How text looks, and where it stands. */
export interface TextOptions extends TextStyle {
  /** Whether each line starts at the column (the default), is centred on it, or ends just before it. */
  align?: 'left' | 'center' | 'right';
  /** The most columns in a line. Longer ones are broken between words. */
  wrap?: number;
}

const OPTIONS = [...STYLE_KEYS, 'align', 'wrap'];
const ALIGNMENTS = ['left', 'center', 'right'];

/** Lays out text, line by line, on a text layer. */
export function drawText(layer: TextLayer, column: number, row: number, text: Text, options: TextOptions): void {
  checkKeys('text style', options, OPTIONS);
  layOut(text, options, options.wrap).forEach((line, index) => {
    drawLine(layer, column, Math.floor(row) + index, line, options.align);
  });
}

export function drawLine(
  layer: TextLayer,
  aim: number,
  row: number,
  { letters, brushes }: Line,
  align: TextOptions['align'],
): void {
  const column = startOf(aim, letters.length, align);
  if (!(row >= 0 && row < layer.rows)) return;
  const anchor = align === 'center' ? aim : Math.floor(aim);
  const end = Math.min(letters.length, layer.columns - column);
  // From one cell early, for a wide glyph that the edge cuts.
  for (let at = Math.max(0, -column - 1); at < end; at++) {
    paintLetter(layer, column + at, row, letters[at], brushes[at]);
    layer.mark(column + at, row, alignedOn(anchor, column + at));
  }
}

export function paintLetter(layer: TextLayer, column: number, row: number, letter: Letter, brush: Brush): void {
  const { attributes, color, background, unseen } = brush;
  const cluster = typeof letter === 'number' ? undefined : letter.text;
  if (!unseen && letter !== TAIL) layer.put(column, row, glyphOf(letter) | attributes, color, background, cluster);
  else if (unseen && background >>> 24 !== 0) layer.put(column, row, SPACE, color, background);
}

function startOf(column: number, width: number, align: TextOptions['align'] = 'left'): number {
  if (!ALIGNMENTS.includes(align)) throw new Error(unknownName('alignment', align, ALIGNMENTS));
  if (align === 'center') return Math.round(column - width / 2);
  return Math.floor(column) - (align === 'right' ? width : 0);
}
