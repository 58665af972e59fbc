import {
  BACKGROUND,
  BLACK,
  CELL,
  Cells,
  CODE,
  FOREGROUND,
  isLight,
  SPACE,
  swapLayout,
  TAIL,
  toPixel,
  WHITE,
  WIDE,
} from '@ttycade/graphics';
import { runChain, unfiltered } from './chain/run-chain.ts';
import { reachOf, type Step, stepOf } from './chain/step.ts';
import { fade } from './stock/colors.ts';
import { light, shaderOf } from './stock/light.ts';
import { build, pixelAt } from './stock/pixels.ts';
import { border, reflection } from './stock/surrounds.ts';

interface CellSize {
  readonly width: number;
  readonly height: number;
}

/** The alpha of a pixel that holds the number of a cell, or NO_CELL. Few pictures have it. */
const LABEL = 253;
const NO_CELL = 0xffffff;
/** Bounds the picture of labels, in cells. */
const FARTHEST = 256;

/**
 * Characters after a chain. Colours, masks, `light` and filters with a `reach` apply, and so do `border` and `reflection`
 * unless the characters are the label of an image. The rest need pixels.
 */
export function filterCells(source: Cells, steps: readonly Step[], cell: CellSize, isLabel: boolean): Cells {
  return steps.reduce((cells, step) => {
    const { kind, settings, moment } = step;
    const { color, mask } = kind;
    if (!isLabel && kind === border.kind) return framed(cells, settings as unknown as ReturnType<typeof border>);
    if (!isLabel && kind === reflection.kind)
      return mirrored(cells, settings as unknown as ReturnType<typeof reflection>, cell);
    if (kind === light.kind) return lit(cells, step, cell);
    if (color) return recolored(cells, (pixel) => toPixel(color(swapLayout(pixel) >>> 0, settings, moment)));
    if (!mask) return kind.reach ? moved(cells, step, cell, true) : cells;
    const stays = mask({ width: cells.columns, height: cells.rows, pixelAspect: 0.5 }, settings, moment);
    const result = new Cells(cells.columns, cells.rows);
    cells.textLayer.each((column, row, ...look) => {
      if (!stays(column, row)) return;
      result.textLayer.put(column, row, ...look);
      result.textLayer.mark(column, row, cells.textLayer.markAt(cells.textLayer.indexOf(column, row)));
    });
    return result;
  }, source);
}

function framed(cells: Cells, { color, width }: ReturnType<typeof border>): Cells {
  if (Math.round(width) < 1 || cells.columns === 0) return cells;
  const area = { column: 0, row: 0, columns: cells.columns + 2, rows: cells.rows + 2 };
  const result = new Cells(area.columns, area.rows);
  result.box(area, { color, border: Math.round(width) > 1 ? 'thick' : 'thin', fill: 'none' });
  result.blit(cells, 1, 1);
  return result;
}

/** The result is drawn centred on the source, so it has as much room before the source as the mirror image takes after. */
function mirrored(cells: Cells, { axis, opacity }: ReturnType<typeof reflection>, cell: CellSize): Cells {
  const [across, down] = axis === 'vertical' ? [0, cells.rows] : [cells.columns, 0];
  const result = new Cells(cells.columns + 2 * across, cells.rows + 2 * down);
  const faded = stepOf(fade(1 - opacity), { seconds: 0, progress: 0 });
  result.blit(cells, across, down);
  result.blit(filterCells(cells.flipped(axis), [faded], cell, false), 2 * across, 2 * down);
  return result;
}

/** A character that gets no light at all goes, as an emoji would otherwise shine in the dark. */
function lit(cells: Cells, { settings }: Step, { width, height }: CellSize): Cells {
  const shade = shaderOf(settings, height / (2 * width));
  return recolored(cells, (pixel, column, row) => {
    const [x, y] = [column * width, row * height];
    return shade(WHITE, x, y) === BLACK ? 0 : shade(pixel, x, y);
  });
}

function recolored(cells: Cells, change: (pixel: number, column: number, row: number) => number): Cells {
  const result = new Cells(cells.columns, cells.rows);
  cells.textLayer.each((column, row, glyph, color, background, cluster) => {
    const shown = color || (isLight(background) ? BLACK : WHITE);
    const [front, back] = [change(shown, column, row), background && change(background, column, row)];
    // Text with no colour of its own keeps the terminal's for as long as nothing changes.
    const kept = front === shown && back === background ? color : front;
    if (front >>> 24 !== 0) result.textLayer.put(column, row, glyph, kept, back, cluster);
    else if (back >>> 24 !== 0) {
      for (let half = 0; half < (glyph & WIDE ? 2 : 1); half++)
        result.textLayer.put(column + half, row, SPACE, 0, back);
    }
    result.textLayer.mark(column, row, cells.textLayer.markAt(cells.textLayer.indexOf(column, row)));
  });
  return result;
}

/**
 * Moves characters as a step moves pixels, by running it on a picture in which each pixel holds the number of its cell.
 * With `grow`, the result has room on every side for all that moved.
 */
export function moved(source: Cells, step: Step, cell: CellSize, grow: boolean): Cells {
  const margin = Math.min(reachOf(step), FARTHEST);
  const { textLayer } = source;
  const labels = build((source.columns + 2 * margin) * cell.width, (source.rows + 2 * margin) * cell.height, (x, y) => {
    const at = textLayer.indexOf(Math.floor(x / cell.width) - margin, Math.floor(y / cell.height) - margin);
    return (LABEL << 24) | (at < 0 ? NO_CELL : at / CELL);
  });
  const { image, x, y } = runChain(unfiltered(labels), [step]);
  const skipped = grow ? 0 : margin;
  const result = new Cells(source.columns + 2 * (margin - skipped), source.rows + 2 * (margin - skipped));
  for (let row = 0; row < result.rows; row++) {
    for (let column = 0; column < result.columns; column++) {
      const across = x + (column + skipped) * cell.width + (cell.width >> 1);
      const label = pixelAt(image, across, y + (row + skipped) * cell.height + (cell.height >> 1));
      if (label >>> 24 === 0 || (label & NO_CELL) === NO_CELL) continue;
      // A filter that mixes colours, such as a blur, has spoilt the labels.
      if (label >>> 24 !== LABEL) return source;
      const at = (label & NO_CELL) * CELL;
      const { cells } = textLayer;
      if ((cells[at] & CODE) <= TAIL) continue;
      result.textLayer.put(
        column,
        row,
        cells[at],
        cells[at + FOREGROUND],
        cells[at + BACKGROUND],
        textLayer.clusterOf(cells[at]),
      );
      result.textLayer.mark(column, row, textLayer.markAt(at));
    }
  }
  return result;
}
