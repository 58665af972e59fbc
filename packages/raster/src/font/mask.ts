/** A cell's size in the picture's pixels. */
export const CELL_WIDTH = 8;
export const CELL_HEIGHT = 16;

/** A glyph's shape: a number for each row, in which bit 0 is the leftmost pixel. */
export type Mask = readonly number[];

export function maskWhere(isInk: (x: number, y: number) => unknown, width = CELL_WIDTH): Mask {
  return Array.from({ length: CELL_HEIGHT }, (_, y) => {
    let row = 0;
    for (let x = 0; x < width; x++) if (isInk(x, y)) row |= 1 << x;
    return row;
  });
}

/** Art of `#` and `.`, centred across the cell, from the row `top` down. */
export function maskOfArt(rows: readonly string[], top: number): Mask {
  const left = (CELL_WIDTH - rows[0].length) >> 1;
  return maskWhere((x, y) => rows[y - top]?.[x - left] === '#');
}

export function overlay(first: Mask, second: Mask): Mask {
  return first.map((row, y) => row | second[y]);
}

/** Glyphs side by side, with a space between one and the next. `top` is the cell's row at which the art starts. */
export interface Strip {
  readonly characters: string;
  readonly top: number;
  readonly rows: readonly string[];
}
