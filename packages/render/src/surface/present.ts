import { checkKeys } from '@ttycade/core';
import { type CellRect, type Color, toPixel } from '@ttycade/graphics';
import { simplifyLines } from './ascii-lines.ts';
import { copyPixels } from './copy-pixels.ts';
import { magnifyText } from './magnify-text.ts';
import { Stretcher } from './stretch-cells.ts';
import type { Surface } from './surface.ts';

/** How `present` frames a surface. */
export interface PresentOptions {
  /** A thin line around it, if there is room: `true` for a dim one, or its colour. */
  border?: boolean | Color;
}

const OPTIONS = ['border'];

/**
 * Replaces what a screen holds with a surface, centred, and returns the cell at which the surface starts (negative if
 * it does not fit). If the modes differ, the pixels are resampled so that the surface covers the same cells.
 * @example const origin = present(game, screen, { border: true });
 */
export function present(
  surface: Surface,
  screen: Surface,
  options: PresentOptions = {},
): { column: number; row: number } {
  checkKeys('present option', options, OPTIONS);
  const { column, row } = place(surface, screen, options);
  return { column, row };
}

/** The cells of a screen that show a surface. */
export interface Placement extends CellRect {
  /** The surface's cell that is shown at a cell of the screen. On a letter, it is that letter's. */
  cellAt(point: { column: number; row: number }): { column: number; row: number };
}

/** As `present`, but may magnify by the largest whole number that fits. A game can be given as the options. */
export function place(
  surface: Surface,
  screen: Surface,
  { border = false, magnify = false }: PresentOptions & { magnify?: boolean },
): Placement {
  const color = typeof border === 'boolean' ? 0 : toPixel(border);
  const room = Math.min(screen.columns / surface.columns, screen.rows / surface.rows);
  const scale = magnify && Number.isFinite(room) ? Math.max(1, Math.floor(room)) : 1;
  const [columns, rows] = [surface.columns * scale, surface.rows * scale];
  const column = Math.floor((screen.columns - columns) / 2);
  const row = Math.floor((screen.rows - rows) / 2);
  screen.clear();
  screen.background = surface.background;
  screen.drawnFor = surface.drawnFor;
  copyPixels(surface, screen, column, row, scale);
  let letters: Map<number, number> | undefined;
  if (scale === 1) screen.textLayer.paste(surface.textLayer, column, row);
  else letters = magnifyText(new Stretcher(surface.textLayer, screen.textLayer, scale, { column, row }));
  if ((border === true || color >>> 24 !== 0) && column > 0 && row > 0) {
    const frame = { column: column - 1, row: row - 1, columns: columns + 2, rows: rows + 2 };
    screen.box(frame, { fill: 'none', ...(typeof border === 'boolean' ? { dim: true } : { color: border }) });
  }
  if (screen.mode === 'ascii') simplifyLines(screen.textLayer);
  const cellAt: Placement['cellAt'] = (point) => ({
    column: letters?.get(point.row * screen.columns + point.column) ?? Math.floor((point.column - column) / scale),
    row: Math.floor((point.row - row) / scale),
  });
  return { column, row, columns, rows, cellAt };
}
