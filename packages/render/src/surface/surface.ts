import { checkKeys } from '@ttycade/core';
import { Bitmap, blend, CELL, Cells, type Color, swapLayout, toPixel } from '@ttycade/graphics';
import { Composer } from '../cells/composer.ts';
import { type Mode, specOf } from '../cells/modes.ts';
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
  #isLowered = false;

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
    this.#isLowered = false;
  }

  /** @internal Lays a translucent colour over the picture, and over text that has been lowered. */
  tint(color: Color): void {
    const pixel = toPixel(color);
    this.pixels.fillRect(0, 0, this.pixels.width, this.pixels.height, color);
    this.background = swapLayout(blend(pixel, toPixel(this.background), pixel >>> 24)) >>> 0;
  }

  /** @internal Until `raiseText`, the text that is here now lies under the pixels that are painted next. */
  lowerText(): void {
    this.raiseText();
    this.#underlay ??= new Underlay(this.pixels, this.textLayer);
    this.#underlay.lift();
    this.#isLowered = true;
  }

  /** @internal Brings back what is left to see of lowered text, and tells whether there was any. */
  raiseText(): boolean {
    const wasLowered = this.#isLowered;
    if (wasLowered) this.#underlay?.restore();
    this.#isLowered = false;
    return wasLowered;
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
        line += this.textLayer.textOf(composer.cells[(row * this.columns + column) * CELL]);
      return line;
    });
  }
}
