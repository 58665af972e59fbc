import { checkKeys, quote } from '@ttycade/core';
import {
  BACKGROUND,
  type Bitmap,
  CELL,
  CODE,
  type Color,
  type ColorDepth,
  FOREGROUND,
  REVERSIBLE,
  readDepth,
  toPixel,
} from '@ttycade/graphics';
import { Composer, EMPTY_BRAILLE, type Mode, Surface, specOf } from '@ttycade/render';
import { type CustomMode, printCustom } from './custom-mode.ts';
import { Printer } from './printer.ts';

/** How `renderToString` shows a bitmap. */
export interface PrintOptions {
  /** `'half-block'` by default. */
  mode?: Mode | CustomMode;
  /** `'truecolor'` by default. With `'none'` the string holds no escape codes. */
  color?: ColorDepth;
  /** What lies behind the bitmap, and what shapes must stand out from. Transparent by default. */
  background?: Color;
  /** In braille, prints empty cells as U+2800, for fonts whose space is narrower than their braille. */
  brailleBlank?: boolean;
}

/**
 * A bitmap as lines of text, at most 2000x1000 cells. Its only escape codes are colours, and every line resets them.
 * @example console.log(renderToString(pixelText('Hello'), { mode: 'braille' }));
 */
export function renderToString(bitmap: Bitmap, options: PrintOptions = {}): string {
  if (!bitmap?.words) throw new Error(`renderToString() needs a Bitmap, not ${quote(bitmap)}.`);
  checkKeys('renderToString option', options, ['mode', 'color', 'background', 'brailleBlank']);
  const { mode = 'half-block', color = 'truecolor', background = 'transparent' } = options;
  const depth = readDepth(color);
  if (typeof mode === 'object' && mode !== null) return printCustom(bitmap, mode, depth, background);
  const { width, height } = specOf(mode);
  const surface = new Surface({
    columns: Math.ceil(bitmap.width / width),
    rows: Math.ceil(bitmap.height / height),
    mode,
  });
  surface.clear(background);
  surface.pixels.blit(bitmap, 0, 0);
  const text = printCells(surface, depth);
  return options.brailleBlank && mode === 'braille' ? text.replaceAll(' ', String.fromCodePoint(EMPTY_BRAILLE)) : text;
}

function printCells({ pixels, textLayer, mode, columns, rows, background }: Surface, depth: ColorDepth): string {
  const spec = specOf(mode);
  const composer = new Composer(pixels, textLayer, spec, depth);
  const { cells } = composer;
  const printer = new Printer();
  return Array.from({ length: rows }, (_, row) => {
    composer.composeRow(row, toPixel(background));
    for (let at = row * columns * CELL; at < (row + 1) * columns * CELL; at += CELL) {
      const code = cells[at] & REVERSIBLE ? spec.glyphs[cells[at] & CODE] : cells[at];
      printer.write([code], cells[at + FOREGROUND], cells[at + BACKGROUND]);
    }
    return printer.takeLine();
  }).join('\n');
}
