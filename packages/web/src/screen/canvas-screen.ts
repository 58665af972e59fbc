import type { Game } from '@ttycade/engine';
import { BACKGROUND, CELL, CODE, FIRST_CLUSTER, FOREGROUND } from '@ttycade/graphics';
import { CellPicture } from '@ttycade/raster';
import type { Surface } from '@ttycade/render';
import type { Fit } from './fit.ts';
import { LetterCanvas } from './letter-canvas.ts';
import { PixelCanvas } from './pixel-canvas.ts';

export interface Canvases {
  readonly pixels: HTMLCanvasElement;
  readonly letters: HTMLCanvasElement;
}

/** A grid of one size on a page's canvases. It repaints only the cells that change. */
export class CanvasScreen {
  readonly surface: Surface;
  readonly #picture: CellPicture;
  readonly #shown: Int32Array;
  readonly #pixels: PixelCanvas;
  readonly #letters: LetterCanvas;

  constructor({ pixels, letters }: Canvases, fit: Fit, mode: Game['mode']) {
    this.#picture = new CellPicture(fit, { mode, color: 'truecolor' });
    this.surface = this.#picture.screen;
    this.#shown = new Int32Array(this.#picture.cells.length).fill(-1);
    this.#pixels = new PixelCanvas(pixels, this.#picture);
    this.#letters = new LetterCanvas(letters, this.#picture, fit.cellWidth);
  }

  /** Gives whether the picture changed. */
  flush(): boolean {
    this.#picture.compose();
    const { cells } = this.#picture;
    const shown = this.#shown;
    for (let cell = 0, at = 0; at < cells.length; cell++, at += CELL) {
      const isSame =
        cells[at] === shown[at] &&
        cells[at + FOREGROUND] === shown[at + FOREGROUND] &&
        cells[at + BACKGROUND] === shown[at + BACKGROUND];
      if (isSame && !((cells[at] & CODE) >= FIRST_CLUSTER && this.#letters.isStale(cell))) continue;
      this.#pixels.paint(cell);
      this.#letters.paint(cell);
    }
    shown.set(cells);
    return this.#pixels.flush();
  }
}
