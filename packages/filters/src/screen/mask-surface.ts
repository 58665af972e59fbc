import { CELL, setCell, toPixel, WIDE } from '@ttycade/graphics';
import { cellSize, type Surface } from '@ttycade/render';
import type { MaskArea } from '../chain/defined-filter.ts';

type Mask = (area: MaskArea) => (x: number, y: number) => boolean;

/** Erases pixels and text, in place, down to `behind` (of the same size) or else to the background. */
export function maskSurface(surface: Surface, mask: Mask, behind?: Surface): void {
  const { words, width, height } = surface.pixels;
  const cell = cellSize(surface.mode);
  const stays = mask({ width, height, pixelAspect: surface.pixelAspect });
  const background = toPixel(surface.background);
  let erased = 0;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (stays(x, y)) continue;
      words[at] = behind ? behind.pixels.words[at] : background;
      erased++;
    }
  }
  surface.pixels.version++;
  if (behind && erased * 2 > words.length) surface.background = behind.background;
  maskText(surface, (column, row) => stays(column * cell.width, row * cell.height + (cell.height >> 1)), behind);
}

function maskText(surface: Surface, stays: (column: number, row: number) => boolean, behind?: Surface): void {
  const { cells } = surface.textLayer;
  const under = behind?.textLayer.cells;
  for (let row = 0, at = 0; row < surface.rows; row++) {
    let isKept = true;
    let isInWideGlyph = false;
    for (let column = 0; column < surface.columns; column++, at += CELL) {
      // The halves of a wide glyph, in either layer, come and go together.
      if (!isInWideGlyph) isKept = stays(column, row);
      isInWideGlyph = ((cells[at] | (under?.[at] ?? 0)) & WIDE) !== 0;
      if (isKept) continue;
      if (behind) surface.textLayer.copy(behind.textLayer, at, at + CELL);
      else setCell(cells, at, 0, 0, 0);
    }
  }
}
