import { MOST_SQUARES } from '@ttycade/render';

const MOST_MAP_SQUARES = 4 * MOST_SQUARES;
const MOST_MAP_PIXELS = 2 * 8192 * 8192;

/** Counts what one map takes, so that a small file cannot ask for all memory. Ask before allocating. */
export class Budget {
  #squares = 0;
  #pixels = 0;

  takeSquares(columns: number, rows: number): void {
    if (Math.max(1, columns) * Math.max(1, rows) > MOST_SQUARES) {
      throw new Error(
        `Too large: ${columns}x${rows} squares, and the limit is ${MOST_SQUARES} (4096x4096). Split the map.`,
      );
    }
    this.#squares += columns * rows;
    if (this.#squares > MOST_MAP_SQUARES) {
      throw new Error(
        `The layers together pass the limit of ${MOST_MAP_SQUARES} squares. Merge some, or split the map.`,
      );
    }
  }

  takePixels(width: number, height: number): void {
    this.#pixels += width * height;
    if (this.#pixels <= MOST_MAP_PIXELS) return;
    throw new Error(
      `With one of ${width}x${height}, the map's pictures pass the limit of ${MOST_MAP_PIXELS} pixels. Use smaller ones.`,
    );
  }
}
