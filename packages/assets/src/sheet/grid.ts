import type { Bitmap } from '@ttycade/graphics';
import { checkSize } from '../image/limits.ts';

/** How frames lie in a picture, in pixels. */
export interface Grid {
  /** The size of one frame. A side that is left out spans the picture. */
  readonly width?: number;
  readonly height?: number;
  /** The gap between the picture's edge and the frames. */
  readonly margin?: number;
  /** The gap between frames. */
  readonly spacing?: number;
}

/** Cuts a picture into frames, row by row. */
export function cutGrid(picture: Bitmap, grid: Grid): Bitmap[] {
  const { margin = 0, spacing = 0 } = grid;
  const { width = picture.width - 2 * margin, height = picture.height - 2 * margin } = grid;
  const count = (room: number, side: number): number => Math.floor((room - margin + spacing) / (side + spacing));
  const [columns, rows] = [count(picture.width, width), count(picture.height, height)];
  const [right, bottom] = [2 * margin + columns * (width + spacing), 2 * margin + rows * (height + spacing)];
  // Art outside the grid nearly always means a wrong size, which would give frames that drift.
  const isStray = (pixel: number, at: number): boolean =>
    pixel >>> 24 !== 0 && (at % picture.width >= right || at >= bottom * picture.width);
  if (Math.min(width, height, columns, rows) < 1 || picture.words.some(isStray)) {
    throw new Error(
      `Frames of ${width}x${height} with margin ${margin} and spacing ${spacing} do not divide this ` +
        `${picture.width}x${picture.height} image. Check those numbers.`,
    );
  }
  checkSize(width, height, columns * rows);
  return Array.from({ length: columns * rows }, (_, index) => {
    const x = margin + (index % columns) * (width + spacing);
    const y = margin + Math.floor(index / columns) * (height + spacing);
    return picture.crop({ x, y, width, height });
  });
}
