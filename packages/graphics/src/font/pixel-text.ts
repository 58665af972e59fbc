import { checkKeys, quote, unknownName } from '@ttycade/core';
import { Bitmap } from '../bitmap/bitmap.ts';
import { type Color, toPixel } from '../color/parse.ts';
import { CAP_HEIGHT, type Glyph, spell } from './font.ts';

/** How `pixelText` looks. */
export interface PixelTextOptions {
  /** White by default. */
  color?: Color;
  /** The size of one dot of the font, in whole pixels. 1 by default. */
  scale?: number;
  /** How lines of different lengths line up with each other. `'left'` by default. */
  align?: 'left' | 'center' | 'right';
}

const OPTIONS = ['color', 'scale', 'align'];
const SHARE_OF_SLACK = { left: 0, center: 0.5, right: 1 };
const LINE_HEIGHT = CAP_HEIGHT + 2;
const LONGEST_TEXT = 8192;

/**
 * Text of up to 8,192 characters in the pixel font, as a new bitmap with no margin. Capitals and digits are 5 pixels
 * high, descenders hang one lower, and lines are 7 apart. It is cheap enough to call every frame.
 * @example screen.pixels.blit(pixelText(`SCORE ${score}`, { color: 'gold', scale: 2 }), 2, 2);
 */
export function pixelText(text: string | number, options: PixelTextOptions = {}): Bitmap {
  const { color, scale, align } = readOptions(options);
  const pixel = toPixel(color);
  const lines = readLines(String(text));
  const width = Math.max(...lines.map(widthOf));
  const lastHeight = lines[lines.length - 1].reduce((most, glyph) => Math.max(most, glyph.height), CAP_HEIGHT);
  const bitmap = new Bitmap(width * scale, ((lines.length - 1) * LINE_HEIGHT + lastHeight) * scale);
  lines.forEach((line, index) => {
    let left = Math.floor((width - widthOf(line)) * SHARE_OF_SLACK[align]);
    for (const glyph of line) {
      stamp(bitmap, glyph, left, index * LINE_HEIGHT, scale, pixel);
      left += glyph.width + 1;
    }
  });
  return bitmap;
}

function readOptions(options: PixelTextOptions): Required<PixelTextOptions> {
  if (typeof options !== 'object') {
    throw new Error(`pixelText() takes options after the text, such as { color: 'gold' }, not ${quote(options)}.`);
  }
  checkKeys('pixelText option', options, OPTIONS);
  const { color = 'white', scale = 1, align = 'left' } = options;
  if (!Object.hasOwn(SHARE_OF_SLACK, align)) {
    throw new Error(unknownName('alignment', align, Object.keys(SHARE_OF_SLACK)));
  }
  if (!Number.isInteger(scale) || scale < 1) {
    throw new Error(`pixelText()'s scale is a whole number from 1 up, not ${quote(scale)}.`);
  }
  return { color, scale, align };
}

function readLines(text: string): Glyph[][] {
  if (text.length > LONGEST_TEXT) {
    throw new Error(`pixelText() takes at most ${LONGEST_TEXT} characters, not ${text.length}. Split the text up.`);
  }
  return text.split('\n').map(spell);
}

function widthOf(line: readonly Glyph[]): number {
  return line.reduce((sum, glyph) => sum + glyph.width, Math.max(0, line.length - 1));
}

function stamp({ words, width }: Bitmap, glyph: Glyph, left: number, top: number, scale: number, pixel: number): void {
  for (const { x, y } of glyph.dots) {
    const corner = ((top + y) * width + left + x) * scale;
    for (let row = 0; row < scale; row++) {
      for (let column = 0; column < scale; column++) words[corner + row * width + column] = pixel;
    }
  }
}
