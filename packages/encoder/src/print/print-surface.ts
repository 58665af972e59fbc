import {
  ANY_ATTRIBUTE,
  BACKGROUND,
  type Bitmap,
  CELL,
  type Cells,
  CODE,
  type Color,
  FOREGROUND,
  REVERSIBLE,
  toPixel,
  WIDE,
} from '@ttycade/graphics';
import { Composer, type Mode, place, Surface, specOf } from '@ttycade/render';
import { sentSpecOf } from '../screen/sent-spec.ts';
import type { Printer } from './printer.ts';

export function surfaceOfBitmap(bitmap: Bitmap, mode: Mode = 'half-block', background?: Color): Surface {
  const { width, height } = specOf(mode);
  const [columns, rows] = [Math.ceil(bitmap.width / width), Math.ceil(bitmap.height / height)];
  const surface = new Surface({ columns, rows, mode });
  surface.clear(background);
  surface.pixels.blit(bitmap, 0, 0);
  return surface;
}

/** A surface brings its pixels along, which another mode resamples to cover the same cells. */
export function surfaceOfCells(cells: Cells, mode?: Mode, background?: Color): Surface {
  const { columns, rows } = cells;
  const source = cells instanceof Surface ? cells : undefined;
  const copy = new Surface({ columns, rows, mode: source?.mode ?? mode });
  copy.clear(background);
  copy.blit(cells, 0, 0);
  if (!source) return copy;
  copy.pixels.blit(source.pixels, 0, 0);
  copy.drawnFor = source.drawnFor;
  if (toPixel(source.background) >>> 24 !== 0) copy.background = source.background;
  if (mode === undefined || mode === source.mode) return copy;
  const resampled = new Surface({ columns, rows, mode });
  place(copy, resampled, {});
  return resampled;
}

export function printSurface(
  printer: Printer,
  surface: Surface,
  { brailleBlank, seamless }: { brailleBlank?: boolean; seamless?: boolean },
): void {
  const { pixels, textLayer, mode, columns, rows, background, drawnFor } = surface;
  const spec = sentSpecOf(mode, brailleBlank);
  const composer = new Composer(pixels, textLayer, spec, printer.depth, seamless && printer.depth !== 'none');
  const { cells } = composer;
  for (let row = 0; row < rows; row++) {
    composer.composeRow(row, toPixel(background), specOf(drawnFor));
    for (let at = row * columns * CELL; at < (row + 1) * columns * CELL; at += CELL) {
      const glyph = cells[at] & REVERSIBLE ? spec.glyphs[cells[at] & CODE] : cells[at];
      const text = textLayer.textOf(glyph);
      const width = glyph & WIDE ? 2 : 1;
      if (text) printer.write(text, width, cells[at + FOREGROUND], cells[at + BACKGROUND], glyph & ANY_ATTRIBUTE);
    }
    printer.endLine();
  }
}
