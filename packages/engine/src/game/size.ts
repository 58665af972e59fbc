import { checkCells, MOST_COLUMNS, MOST_ROWS } from '@ttycade/graphics';
import { cellSize, type Mode } from '@ttycade/render';

/** A size in cells. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What a game says of its size. */
interface Sizing {
  readonly width?: number;
  readonly height?: number;
  readonly grow?: boolean;
  readonly magnify?: boolean;
  readonly inline?: boolean;
  readonly mode?: Mode;
}

/** The room that a game has where there is no terminal to ask. */
export const USUAL_TERMINAL: Size = { columns: 80, rows: 24 };

/** The smallest terminal that the game fits. */
export function leastSize({ width = 1, height = 1, mode = 'half-block' }: Sizing): Size {
  const cell = cellSize(mode);
  return { columns: Math.ceil(width / cell.width), rows: Math.ceil(height / cell.height) };
}

/** As much of a terminal as can be drawn on. */
export function withinLimit({ columns, rows }: Size): Size {
  return { columns: Math.min(columns, MOST_COLUMNS), rows: Math.min(rows, MOST_ROWS) };
}

/** The cells that the game takes of a terminal. */
export function sizeWithin(game: Sizing, terminal: Size): Size {
  const room = withinLimit(terminal);
  const least = leastSize(game);
  return {
    columns: game.grow || game.width === undefined ? Math.max(least.columns, room.columns) : least.columns,
    rows: game.grow || game.height === undefined ? Math.max(least.rows, room.rows) : least.rows,
  };
}

export function checkSize(game: Sizing): void {
  for (const side of ['width', 'height'] as const) {
    const pixels = game[side] ?? 1;
    if (!Number.isInteger(pixels) || pixels < 1) {
      throw new Error(`A game's ${side} is a whole number of pixels from 1 up, but it is ${pixels}.`);
    }
  }
  if (game.magnify !== undefined && typeof game.magnify !== 'boolean') {
    throw new Error("A game's magnify is true or false. The terminal's size decides how many times.");
  }
  if (game.magnify && (game.grow || game.width === undefined || game.height === undefined)) {
    throw new Error('Only a game of fixed size can be magnified. Give it a width and a height, and leave out grow.');
  }
  if (game.inline && game.height === undefined) throw new Error('An inline game needs a height, such as height: 8.');
  const { columns, rows } = leastSize(game);
  checkCells(columns, rows);
}
