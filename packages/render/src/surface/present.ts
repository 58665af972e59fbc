import { checkKeys } from '@ttycade/core';
import { type Color, toPixel } from '@ttycade/graphics';
import { simplifyLines } from './ascii-lines.ts';
import { copyPixels } from './copy-pixels.ts';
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
  const { border = false } = options;
  const color = typeof border === 'boolean' ? 0 : toPixel(border);
  const column = Math.floor((screen.columns - surface.columns) / 2);
  const row = Math.floor((screen.rows - surface.rows) / 2);
  screen.clear();
  screen.background = surface.background;
  screen.drawnFor = surface.drawnFor;
  copyPixels(surface, screen, column, row);
  screen.textLayer.paste(surface.textLayer, column, row);
  if ((border === true || color >>> 24 !== 0) && column > 0 && row > 0) {
    const frame = { column: column - 1, row: row - 1, columns: surface.columns + 2, rows: surface.rows + 2 };
    screen.box(frame, { fill: 'none', ...(typeof border === 'boolean' ? { dim: true } : { color: border }) });
  }
  if (screen.mode === 'ascii') simplifyLines(screen.textLayer);
  return { column, row };
}
