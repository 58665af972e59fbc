import { BACKGROUND, BLACK, CELL, FOREGROUND } from '@ttycade/graphics';
import { CELL_HEIGHT, CELL_WIDTH, type CellPicture } from '@ttycade/raster';

/** The pixels that a screenshot would have. The browser enlarges them, which costs the main thread nothing. */
export class PixelCanvas {
  readonly #picture: CellPicture;
  readonly #context: CanvasRenderingContext2D;
  readonly #image: ImageData;
  readonly #words: Int32Array;
  /** The rows of pixels that the canvas lacks. */
  #top = Number.POSITIVE_INFINITY;
  #bottom = 0;

  constructor(canvas: HTMLCanvasElement, picture: CellPicture) {
    canvas.width = picture.width;
    canvas.height = picture.height;
    this.#picture = picture;
    this.#context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
    this.#image = new ImageData(picture.width, picture.height);
    this.#words = new Int32Array(this.#image.data.buffer);
  }

  paint(cell: number): void {
    const { cells, columns, width } = this.#picture;
    const words = this.#words;
    const at = cell * CELL;
    const mask = this.#picture.maskOf(cells[at]);
    const front = BLACK | cells[at + FOREGROUND];
    const back = BLACK | cells[at + BACKGROUND];
    const top = Math.floor(cell / columns) * CELL_HEIGHT;
    for (let y = 0, start = top * width + (cell % columns) * CELL_WIDTH; y < CELL_HEIGHT; y++, start += width) {
      const row = mask[y];
      for (let x = 0; x < CELL_WIDTH; x++) words[start + x] = (row >> x) & 1 ? front : back;
    }
    this.#top = Math.min(this.#top, top);
    this.#bottom = Math.max(this.#bottom, top + CELL_HEIGHT);
  }

  /** Gives whether anything was painted. */
  flush(): boolean {
    if (this.#bottom === 0) return false;
    this.#context.putImageData(this.#image, 0, 0, 0, this.#top, this.#image.width, this.#bottom - this.#top);
    this.#top = Number.POSITIVE_INFINITY;
    this.#bottom = 0;
    return true;
  }
}
