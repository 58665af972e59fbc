import type { Rect, Vector } from 'ttycade';

/** The board, in squares. */
export const BOARD: Rect = { x: 0, y: 0, width: 19, height: 10 };

export const SQUARES: Vector[] = Array.from({ length: BOARD.width * BOARD.height }, (_, index) => ({
  x: index % BOARD.width,
  y: Math.floor(index / BOARD.width),
}));

// In pixels. The screen is 79x23 cells, which leaves a row for a multiplexer's status line.
export const WIDTH = 79;
export const HEIGHT = 46;
const SQUARE_SIZE = 4;
const FIRST_CENTER = { x: 3, y: 5 };

/** The pixel in the middle of a square. */
export function centerOf({ x, y }: Vector): Vector {
  return { x: FIRST_CENTER.x + Math.round(x * SQUARE_SIZE), y: FIRST_CENTER.y + Math.round(y * SQUARE_SIZE) };
}
