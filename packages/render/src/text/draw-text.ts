import { checkKeys, unknownName } from '@ttycade/core';
import { ATTRIBUTES, SPACE } from '../cells/cell.ts';
import type { Color } from '../color/color.ts';
import { toPixel } from '../color/parse.ts';
import { glyphsOf } from './glyphs.ts';
import type { TextLayer } from './text-layer.ts';

/** How text looks, and where it stands. */
export interface TextStyle {
  /** By default the terminal's own text colour, or black or white, whichever reads better, on a coloured cell. */
  color?: Color;
  /** By default the colour of the pixels under each cell. */
  background?: Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  reverse?: boolean;
  strike?: boolean;
  blink?: boolean;
  /** Whether each line starts at the column (the default), is centred on it, or ends just before it. */
  align?: 'left' | 'center' | 'right';
}

const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[];
const STYLE_KEYS = ['color', 'background', 'align', ...ATTRIBUTE_NAMES];
const ALIGNMENTS = ['left', 'center', 'right'];

/** Lays out a string, line by line, on a text layer. */
export function drawText(layer: TextLayer, column: number, row: number, text: string, style: TextStyle): void {
  checkKeys('text style', style, STYLE_KEYS);
  const { align = 'left' } = style;
  if (!ALIGNMENTS.includes(align)) throw new Error(unknownName('alignment', align, ALIGNMENTS));
  const color = style.color === undefined ? 0 : toPixel(style.color);
  const background = style.background === undefined ? 0 : toPixel(style.background);
  // In a cell, a transparent colour means that none was chosen, so text that has faded out is dealt with here.
  const unseen = style.color !== undefined && color >>> 24 === 0;
  if (unseen && background >>> 24 === 0) return;
  let attributes = 0;
  for (const name of ATTRIBUTE_NAMES) if (style[name] && !unseen) attributes |= ATTRIBUTES[name].bit;

  text.split('\n').forEach((line, index) => {
    const glyphs = unseen ? glyphsOf(line).map(() => SPACE) : glyphsOf(line);
    layer.write(startOf(column, glyphs.length, align), Math.floor(row) + index, glyphs, attributes, color, background);
  });
}

function startOf(column: number, width: number, align: TextStyle['align']): number {
  if (align === 'center') return Math.round(column - width / 2);
  return Math.floor(column) - (align === 'right' ? width : 0);
}
