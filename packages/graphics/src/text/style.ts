import { type Color, toPixel } from '../color/parse.ts';
import { swapLayout } from '../color/pixel.ts';
import { ATTRIBUTES } from './cell.ts';

/** How characters look. */
export interface TextStyle {
  /** By default the terminal's own text colour, or black or white, whichever reads better, on a coloured cell. */
  color?: Color;
  /** By default what is behind the cell already: the background of earlier text, or else the pixels. */
  background?: Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  reverse?: boolean;
  strike?: boolean;
  blink?: boolean;
}

/** Text with a style of its own. What it leaves out comes from the text around it. */
export interface Span extends TextStyle {
  text: Text;
}

/**
 * A string, a span, or a list of either. No string is ever read as markup, so a player's words are safe anywhere.
 * @example const line: Text = ['HP ', { text: 12, color: 'tomato', bold: true }];
 */
export type Text = string | number | Span | readonly Text[];

/** A style as cells hold it. */
export interface Brush {
  readonly attributes: number;
  readonly color: number;
  readonly background: number;
  /** In a cell, a transparent colour means that none was chosen, so text that has faded out is told apart here. */
  readonly unseen: boolean;
}

const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[];
export const STYLE_KEYS = ['color', 'background', ...ATTRIBUTE_NAMES];

export function brushOf(style: TextStyle): Brush {
  const color = style.color === undefined ? 0 : toPixel(style.color);
  const background = style.background === undefined ? 0 : toPixel(style.background);
  const unseen = style.color !== undefined && color >>> 24 === 0;
  // Spelled out, as a loop over the names would be most of the cost of a short text.
  const { bold, dim, italic, underline, blink, reverse, strike } = ATTRIBUTES;
  const weight = (style.bold ? bold.bit : 0) | (style.dim ? dim.bit : 0) | (style.italic ? italic.bit : 0);
  const lines = (style.underline ? underline.bit : 0) | (style.strike ? strike.bit : 0);
  const attributes = unseen ? 0 : weight | lines | (style.blink ? blink.bit : 0) | (style.reverse ? reverse.bit : 0);
  return { attributes, color, background, unseen };
}

/** The style that a cell was written with. */
export function styleOf(glyph: number, color: number, background: number): TextStyle {
  const style: TextStyle = {};
  if (color !== 0) style.color = swapLayout(color) >>> 0;
  if (background !== 0) style.background = swapLayout(background) >>> 0;
  for (const name of ATTRIBUTE_NAMES) if (glyph & ATTRIBUTES[name].bit) style[name] = true;
  return style;
}
