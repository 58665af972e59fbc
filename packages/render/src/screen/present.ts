import { checkKeys } from '@ttycade/core';
import { ATTRIBUTES, CELL, setCell } from '../cells/cell.ts';
import type { Color } from '../color/color.ts';
import { toPixel } from '../color/parse.ts';
import { copyPixels } from './copy-pixels.ts';
import type { Surface } from './surface.ts';

/** How `present` frames a surface. */
export interface PresentOptions {
  /** A thin line around it, if there is room: `true` for a dim one, or its colour. */
  border?: boolean | Color;
}

const OPTIONS = ['border'];
/** A border's top, middle and bottom rows, each as left, centre and right. */
const THIN_BORDER = '┌─┐│ │└─┘';
const ASCII_BORDER = '+-+| |+-+';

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
    drawBorder(screen, column - 1, row - 1, column + surface.columns, row + surface.rows, color);
  }
  return { column, row };
}

function drawBorder(screen: Surface, left: number, top: number, right: number, bottom: number, color: number): void {
  const glyphs = screen.mode === 'ascii' ? ASCII_BORDER : THIN_BORDER;
  const attributes = color === 0 ? ATTRIBUTES.dim.bit : 0;
  for (let y = top; y <= bottom; y++) {
    const band = third(y, top, bottom);
    for (let x = left; x <= right; x += band === 1 ? right - left : 1) {
      const glyph = glyphs.charCodeAt(band * 3 + third(x, left, right)) | attributes;
      setCell(screen.textLayer.cells, (y * screen.columns + x) * CELL, glyph, color, 0);
    }
  }
}

function third(value: number, first: number, last: number): number {
  return Number(value > first) + Number(value === last);
}
