import { checkKeys } from '@ttycade/core';
import { Bitmap } from '../bitmap/bitmap.ts';
import { CELL } from '../cells/cell.ts';
import { Composer } from '../cells/composer.ts';
import { type Mode, specOf } from '../cells/modes.ts';
import type { Color } from '../color/color.ts';
import { toPixel } from '../color/parse.ts';
import { drawText, type TextStyle } from '../text/draw-text.ts';
import { textOf } from '../text/glyphs.ts';
import { TextLayer } from '../text/text-layer.ts';

const MOST_COLUMNS = 2000;
const MOST_ROWS = 1000;

/** The size of a surface in cells, at most 2000x1000, and how its pixels are shown. */
export interface SurfaceOptions {
  columns: number;
  rows: number;
  /** `'half-block'` by default. */
  mode?: Mode;
}

/**
 * Something to draw on: pixels, and a layer of text over them.
 * @example
 * surface.clear('navy');
 * surface.pixels.set(3, 5, 'gold');
 * surface.text(0, 0, 'Score 10', { bold: true });
 */
export class Surface {
  readonly columns: number;
  readonly rows: number;
  readonly mode: Mode;
  /** A pixel's width over its height, in a cell twice as tall as wide: 0.5 in quadrant, 0.75 in sextant, otherwise 1. */
  readonly pixelAspect: number;
  /** The picture. Where it is transparent, the terminal's own background shows. */
  readonly pixels: Bitmap;
  /**
   * The colour of the last `clear`. In braille, in ASCII and with no colour, what stands out from it is drawn as
   * a shape. Set it if you paint the whole picture some other way.
   */
  background: Color = 'transparent';
  /** @internal */
  readonly textLayer: TextLayer;
  /** @internal The mode that the pixels were drawn for: another, after `present` has resampled them. */
  drawnFor: Mode;

  constructor(options: SurfaceOptions) {
    checkKeys('surface option', options, ['columns', 'rows', 'mode']);
    const { columns, rows, mode = 'half-block' } = options;
    checkCells(columns, rows);
    const { width, height } = specOf(mode);
    this.columns = columns;
    this.rows = rows;
    this.mode = mode;
    this.drawnFor = mode;
    this.pixelAspect = height / (2 * width);
    this.pixels = new Bitmap(columns * width, rows * height);
    this.textLayer = new TextLayer(columns, rows);
  }

  /** Removes all text and gives every pixel one colour. */
  clear(color: Color = 'transparent'): void {
    this.pixels.fill(color);
    this.background = color;
    this.drawnFor = this.mode;
    this.textLayer.cells.fill(0);
  }

  /**
   * Writes text over the pixels, clipped to the surface. `\n` starts a new line, a tab is a space, and other control
   * codes are dropped, so any string is safe to show.
   * @example screen.text(screen.columns / 2, 3, 'Game over', { color: 'tomato', align: 'center' });
   */
  text(column: number, row: number, text: string, style: TextStyle = {}): void {
    drawText(this.textLayer, column, row, String(text), style);
  }

  /**
   * What a terminal with no colour would show: a string for each row, trailing spaces included. Made for tests.
   * @example expect(screen.lines()[0]).toContain('Score 10');
   */
  lines(): string[] {
    const composer = new Composer(this.pixels, this.textLayer, specOf(this.mode), 'none');
    return Array.from({ length: this.rows }, (_, row) => {
      composer.composeRow(row, toPixel(this.background), specOf(this.drawnFor));
      let line = '';
      for (let column = 0; column < this.columns; column++)
        line += textOf(composer.cells[(row * this.columns + column) * CELL]);
      return line;
    });
  }
}

export function checkCells(columns: number, rows: number): void {
  if (!Number.isInteger(columns) || !Number.isInteger(rows) || columns < 0 || rows < 0) {
    throw new Error(`A screen's columns and rows are whole numbers from 0 up, not ${columns} and ${rows}.`);
  }
  if (columns > MOST_COLUMNS || rows > MOST_ROWS) {
    throw new Error(`${columns}x${rows} cells is too large to show. The limit is ${MOST_COLUMNS}x${MOST_ROWS}.`);
  }
}
