import { checkKeys } from '@ttycade/core';
import { Bitmap } from '../bitmap/bitmap.ts';
import { CELL } from '../cells/cell.ts';
import { Composer } from '../cells/composer.ts';
import { type Mode, specOf } from '../cells/modes.ts';
import { Cells } from '../characters/cells.ts';
import type { Color } from '../color/color.ts';
import { toPixel } from '../color/parse.ts';
import { blend, swapLayout } from '../color/pixel.ts';
import { textOf } from '../text/glyphs.ts';
import { Underlay } from './underlay.ts';

/** The size of a surface in cells, at most 2000x1000, and how its pixels are shown. */
export interface SurfaceOptions {
  columns: number;
  rows: number;
  /** `'half-block'` by default. */
  mode?: Mode;
}

/**
 * Something to draw on: characters, and pixels behind them.
 * @example
 * surface.clear('navy');
 * surface.pixels.set(3, 5, 'gold');
 * surface.text(0, 0, 'Score 10', { bold: true });
 */
export class Surface extends Cells {
  readonly mode: Mode;
  /** A pixel's width over its height, in a cell twice as tall as wide: 0.5 in quadrant and cell, 0.75 in sextant, otherwise 1. */
  readonly pixelAspect: number;
  /** The picture. Where it is transparent, the terminal's own background shows. */
  readonly pixels: Bitmap;
  /**
   * The colour of the last `clear`. In braille, in ASCII and with no colour, what stands out from it is drawn as
   * a shape. Set it if you paint the whole picture some other way.
   */
  background: Color = 'transparent';
  /** @internal The mode that the pixels were drawn for: another, after `present` has resampled them. */
  drawnFor: Mode;
  #underlay: Underlay | undefined;
  #isSunk = false;

  constructor(options: SurfaceOptions) {
    checkKeys('surface option', options, ['columns', 'rows', 'mode']);
    const { columns, rows, mode = 'half-block' } = options;
    super(columns, rows);
    const { width, height } = specOf(mode);
    this.mode = mode;
    this.drawnFor = mode;
    this.pixelAspect = height / (2 * width);
    this.pixels = new Bitmap(columns * width, rows * height);
  }

  /** Removes all text and gives every pixel one colour. */
  clear(color: Color = 'transparent'): void {
    this.pixels.fill(color);
    this.background = color;
    this.drawnFor = this.mode;
    this.textLayer.cells.fill(0);
    this.#isSunk = false;
  }

  /** @internal Lays a translucent colour over the picture, and over text that has been sunk. */
  tint(color: Color): void {
    const pixel = toPixel(color);
    this.pixels.fillRect(0, 0, this.pixels.width, this.pixels.height, color);
    this.background = swapLayout(blend(pixel, toPixel(this.background), pixel >>> 24)) >>> 0;
  }

  /** @internal Until `settle`, the text that is here now lies under the pixels that are painted next. */
  sinkText(): void {
    this.settle();
    this.#underlay ??= new Underlay(this.pixels, this.textLayer);
    this.#underlay.lift();
    this.#isSunk = true;
  }

  /** @internal Brings back what is left to see of sunken text, and tells whether there was any. */
  settle(): boolean {
    const wasSunk = this.#isSunk;
    if (wasSunk) this.#underlay?.restore();
    this.#isSunk = false;
    return wasSunk;
  }

  /**
   * What a terminal with no colour would show: a string for each row, trailing spaces included. Made for tests.
   * @example expect(screen.lines()[0]).toContain('Score 10');
   */
  override lines(): string[] {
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
