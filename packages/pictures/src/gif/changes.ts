import type { Rect } from '@ttycade/core';
import { BACKGROUND, CELL, FOREGROUND } from '@ttycade/graphics';
import type { CellPicture } from '@ttycade/raster';
import { CELL_HEIGHT, CELL_WIDTH, type Mask } from '@ttycade/raster';
import { type Palette, paletteOf, UNCHANGED } from './palette.ts';

/** The part of a picture that has changed, in pixels. */
export interface Patch extends Rect {
  readonly colors: readonly number[];
  readonly indices: Uint8Array;
}

/** No cell has this glyph. */
const UNSHOWN = -1;

/** Follows a picture from frame to frame. It compares cells, so only those that change cost any pixels. */
export class Changes {
  readonly #picture: CellPicture;
  readonly #shown: Int32Array;
  readonly #indices: Uint8Array;

  constructor(picture: CellPicture) {
    this.#picture = picture;
    this.#shown = new Int32Array(picture.cells.length).fill(UNSHOWN);
    this.#indices = new Uint8Array(picture.width * picture.height);
  }

  /** Makes sure that the next call gives a patch. */
  touch(): void {
    this.#shown[0] = UNSHOWN;
  }

  /** What differs since the last call, if anything. The indices are reused. */
  take(): Patch | undefined {
    const { cells } = this.#picture;
    const shown = this.#shown;
    const changed: number[] = [];
    const colors = new Set<number>();
    for (let at = 0; at < cells.length; at += CELL) {
      const [front, back] = [cells[at + FOREGROUND], cells[at + BACKGROUND]];
      if (cells[at] === shown[at] && front === shown[at + FOREGROUND] && back === shown[at + BACKGROUND]) continue;
      changed.push(at / CELL);
      colors.add(front).add(back);
    }
    if (changed.length === 0) return undefined;
    const palette = paletteOf(colors);
    const area = this.#areaOf(changed);
    const indices = this.#indices.subarray(0, area.width * area.height).fill(UNCHANGED);
    for (const cell of changed) this.#paint(cell, area, palette);
    shown.set(cells);
    return { ...area, colors: palette.colors, indices };
  }

  #areaOf(changed: readonly number[]): Rect {
    const { columns } = this.#picture;
    const left = changed.reduce((least, cell) => Math.min(least, cell % columns), columns);
    const right = changed.reduce((most, cell) => Math.max(most, cell % columns), 0);
    const [top, bottom] = [changed[0], changed[changed.length - 1]].map((cell) => Math.floor(cell / columns));
    return {
      x: left * CELL_WIDTH,
      y: top * CELL_HEIGHT,
      width: (right - left + 1) * CELL_WIDTH,
      height: (bottom - top + 1) * CELL_HEIGHT,
    };
  }

  #paint(cell: number, area: Rect, { indexOf }: Palette): void {
    const { cells, columns } = this.#picture;
    const indices = this.#indices;
    const at = cell * CELL;
    const mask = this.#picture.maskOf(cells[at]);
    const front = indexOf.get(cells[at + FOREGROUND]) ?? UNCHANGED;
    const back = indexOf.get(cells[at + BACKGROUND]) ?? UNCHANGED;
    const kept = this.#keptPixels(at, mask);
    let start = (Math.floor(cell / columns) * CELL_HEIGHT - area.y) * area.width;
    start += (cell % columns) * CELL_WIDTH - area.x;
    for (let y = 0; y < CELL_HEIGHT; y++, start += area.width) {
      for (let x = 0; x < CELL_WIDTH; x++) {
        if (!((kept[y] >> x) & 1)) indices[start + x] = (mask[y] >> x) & 1 ? front : back;
      }
    }
  }

  /** The pixels of a changed cell that have the colour they had. Leaving them out saves about a quarter of a file. */
  #keptPixels(at: number, mask: Mask): Mask {
    const [cells, shown] = [this.#picture.cells, this.#shown];
    if (shown[at] === UNSHOWN) return mask.map(() => 0);
    const old = this.#picture.maskOf(shown[at]);
    const had = (color: number, y: number): number =>
      (shown[at + FOREGROUND] === color ? old[y] : 0) | (shown[at + BACKGROUND] === color ? ~old[y] : 0);
    return mask.map((row, y) => (row & had(cells[at + FOREGROUND], y)) | (~row & had(cells[at + BACKGROUND], y)));
  }
}
