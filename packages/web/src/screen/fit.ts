import { type Game, leastSize, type Size, USUAL_TERMINAL, withinLimit } from '@ttycade/engine';

/** In CSS pixels. Past this, a game that follows the window gets more cells rather than larger ones. */
const WIDEST_CELL = 16;

export interface Fit extends Size {
  /** In the device's pixels, and whole, so that all cells are alike. A cell is twice as tall. */
  readonly cellWidth: number;
}

/** The grid on which a game fills a room of CSS pixels. A side that follows the window has at least a usual terminal's. */
export function fitTo(game: Game, room: { width: number; height: number }, density: number): Fit {
  const least = leastSize(game);
  const margin = game.border ? 2 : 0;
  const [widens, deepens] = [game.grow || game.width === undefined, game.grow || game.height === undefined];
  const columns = widens ? Math.max(least.columns, USUAL_TERMINAL.columns) : least.columns + margin;
  const rows = deepens ? Math.max(least.rows, USUAL_TERMINAL.rows) : least.rows + margin;
  const [across, down] = [room.width * density, (room.height * density) / 2];
  const widest = widens && deepens ? WIDEST_CELL * density : Number.POSITIVE_INFINITY;
  const cellWidth = Math.max(1, Math.floor(Math.min(across / columns, down / rows, widest)));
  return {
    cellWidth,
    ...withinLimit({
      columns: widens ? Math.max(columns, Math.floor(across / cellWidth)) : columns,
      rows: deepens ? Math.max(rows, Math.floor(down / cellWidth)) : rows,
    }),
  };
}
