import { checkKeys, quote } from '@ttycade/core';
import { type Bitmap, Cells, type Color, type ColorDepth, readDepth, type Text } from '@ttycade/graphics';
import { type Mode, Surface, specOf } from '@ttycade/render';
import { type CustomMode, printCustom } from './custom-mode.ts';
import { printSurface, surfaceOfBitmap, surfaceOfCells } from './print-surface.ts';
import { Printer } from './printer.ts';
import { isText, TextPrinter } from './text-printer.ts';

/** What `print` and `renderToString` take. A `Screen` is `Cells` too, and shows its pixels. */
export type Printable = Bitmap | Cells | Text;

/** How `print` and `renderToString` show a thing. */
export interface PrintOptions {
  /** How pixels fill cells: `'half-block'` by default, or a screen's own mode. */
  mode?: Mode | CustomMode;
  /** By default `print` detects it, and `renderToString` uses `'truecolor'`. `'none'` gives no escape codes. */
  color?: ColorDepth;
  /** What lies behind the thing, and what shapes must stand out from. Transparent by default. */
  background?: Color;
  /** In braille, prints empty cells as U+2800, for fonts whose space is narrower than their braille. */
  brailleBlank?: boolean;
}

/**
 * A bitmap, cells or styled text as lines of text. Its only escape codes are styles, and every line resets them.
 * A picture may cover 2000x1000 cells.
 * @example const banner = renderToString(pixelText('Hello'), { mode: 'braille' });
 */
export function renderToString(thing: Printable, options: PrintOptions = {}): string {
  return renderFor({ color: 'truecolor' }, thing, options);
}

/** Likewise, for an output that is known. A picture is cut off at its `columns`, where text is left to wrap. */
export function renderFor(
  output: { readonly color: ColorDepth; readonly columns?: number; readonly seamless?: boolean },
  thing: Printable,
  options: PrintOptions,
): string {
  if (typeof options !== 'object' || options === null) {
    throw new Error(`After the thing to print come options, not ${quote(options)}. Put several texts in an array.`);
  }
  checkKeys('print option', options, ['mode', 'color', 'background', 'brailleBlank']);
  const { mode, color = output.color, background = 'transparent', brailleBlank } = options;
  const look = { brailleBlank, seamless: output.seamless };
  const isCustom = typeof mode === 'object' && mode !== null;
  if (!isCustom && mode !== undefined) specOf(mode);
  const printer = new Printer(readDepth(color), isText(thing) ? undefined : output.columns);
  if (isText(thing)) new TextPrinter(printer, background).write(thing, () => printer.endLine());
  else if (thing instanceof Cells) {
    if (isCustom && thing instanceof Surface) throw new Error('A custom mode shows a Bitmap. Give it screen.pixels.');
    printSurface(printer, surfaceOfCells(thing, isCustom ? undefined : mode, background), look);
  } else if (!thing?.words) throw new Error(refusalOf(thing));
  else if (isCustom) printCustom(printer, thing, mode, background);
  else printSurface(printer, surfaceOfBitmap(thing, mode, background), look);
  return printer.text;
}

function refusalOf(thing: unknown): string {
  const what = thing instanceof Promise ? 'a promise. Add await' : quote(thing);
  return `Only a Bitmap, Cells or text such as { text: 'Hi', color: 'gold' } can be printed, not ${what}.`;
}
