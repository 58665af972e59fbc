import { COPY, checkKeys, quote, type Vector } from '@ttycade/core';
import { toShape } from '../bitmap/paint.ts';
import { BACKGROUND, CELL, CODE, FOREGROUND, TAIL } from '../text/cell.ts';
import { drawText, paintLetter, type TextOptions } from '../text/draw-text.ts';
import { isWide, letterOf } from '../text/glyphs.ts';
import { brushOf, STYLE_KEYS, styleOf, type Text, type TextStyle } from '../text/style.ts';
import { TextLayer } from '../text/text-layer.ts';
import { type BoxOptions, type CellRect, drawBox } from './box.ts';
import { mirror, turn } from './turn.ts';

export const MOST_COLUMNS = 2000;
export const MOST_ROWS = 1000;
const CELL_KEYS = ['text', ...STYLE_KEYS];

/** One character and its style. */
export interface Cell extends TextStyle {
  text: string;
}

/**
 * A grid of styled characters, at most 2000x1000, that starts transparent. It is a `TextSprite`'s picture, and a
 * draw step's `screen` is one too. Drawing is clipped, and fractional coordinates are rounded down.
 * @example
 * const card = new Cells(7, 5);
 * card.box({ column: 0, row: 0, columns: 7, rows: 5 }, { border: 'rounded' });
 * card.text(1, 1, 'A♥', { color: 'red' });
 */
export class Cells {
  /** @internal */
  readonly textLayer: TextLayer;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    checkCells(columns, rows);
    this.textLayer = new TextLayer(columns, rows);
  }

  /** What a cell holds, with its colours as numbers, or `undefined` if it is transparent. Both halves of a wide character give it. */
  get(column: number, row: number): Cell | undefined {
    const { cells } = this.textLayer;
    let at = this.textLayer.indexOf(column, row);
    if (at < 0 || cells[at] === 0) return undefined;
    if ((cells[at] & CODE) === TAIL) at -= CELL;
    return {
      text: this.textLayer.textOf(cells[at]),
      ...styleOf(cells[at], cells[at + FOREGROUND], cells[at + BACKGROUND]),
    };
  }

  /**
   * Replaces a cell, background and all, so `undefined` erases it.
   * @example cells.set(2, 1, { text: '@', color: 'gold' });
   */
  set(column: number, row: number, cell: Cell | undefined): void {
    if (cell !== undefined && typeof cell?.text !== 'string') {
      throw new Error(`A cell is an object such as { text: '@', color: 'gold' }, or undefined, not ${quote(cell)}.`);
    }
    if (cell) checkKeys('cell field', cell, CELL_KEYS);
    const content = cell && ([letterOf(cell.text), brushOf(cell)] as const);
    this.textLayer.erase(column, row);
    if (content) paintLetter(this.textLayer, Math.floor(column), row, ...content);
  }

  /**
   * Writes text. `\n` starts a new line, a tab is a space, and other control codes are dropped, so any string is safe.
   * @example screen.text(screen.columns / 2, 3, 'Game over', { color: 'tomato', align: 'center' });
   */
  text(column: number, row: number, text: Text, options: TextOptions = {}): void {
    if (typeof column !== 'number' || typeof row !== 'number') {
      throw new Error(
        `text() takes a column and a row, then the text, but got ${quote(column)} and ${quote(row)} first.`,
      );
    }
    drawText(this.textLayer, column, row, text, options);
  }

  /**
   * Paints a shape, or the points of any iterable, in one character. `x` is the column and `y` the row.
   * @example screen.draw(shape.circle({ x: 20, y: 8 }, 12, { aspect: 0.5 }), '*', { color: 'gold' });
   */
  draw(points: Iterable<Vector>, character: string, style: TextStyle = {}): void {
    checkKeys('text style', style, STYLE_KEYS);
    const [letter, brush] = [letterOf(character), brushOf(style)];
    // Wide characters keep to even columns, or each would cut the one before.
    const step = isWide(letter) ? 2 : 1;
    toShape(points).trace({ left: 0, top: 0, right: this.columns, bottom: this.rows }, (row, left, right) => {
      for (let at = left - (left % step); at < right; at += step) paintLetter(this.textLayer, at, row, letter, brush);
    });
  }

  /**
   * Draws a box whose border lies just inside the area.
   * @example screen.box({ column: 2, row: 1, columns: 20, rows: 6 }, { border: 'double', title: 'Bag' });
   */
  box(area: CellRect, options: BoxOptions = {}): void {
    drawBox(this.textLayer, area, options);
  }

  /** Draws other cells with their top left corner here. Where they are transparent, these show. */
  blit(source: Cells, column: number, row: number): void {
    if (!(source instanceof Cells)) {
      throw new Error(
        'blit() takes Cells, as from textArt(), then a column and a row. For a Bitmap, use screen.pixels.blit().',
      );
    }
    this.textLayer.paste((source === this ? this.clone() : source).textLayer, Math.floor(column), Math.floor(row));
  }

  /** A copy of the characters that shares nothing with these. */
  clone(): Cells {
    return cellsOf(this.textLayer);
  }

  /** @internal */
  [COPY](): Cells {
    return this.clone();
  }

  /** A copy turned clockwise by quarter turns. Lines, corners and arrows turn too. */
  rotated(quarters = 1): Cells {
    return cellsOf(turn(this.textLayer, quarters));
  }

  /** A copy mirrored left to right, or top to bottom if `vertical`. Slashes, brackets, corners and arrows turn round. */
  flipped(axis: 'horizontal' | 'vertical' = 'horizontal'): Cells {
    return cellsOf(mirror(this.textLayer, axis));
  }

  /** A string for each row, with spaces where it is transparent. Made for tests. */
  lines(): string[] {
    const lines: string[] = new Array(this.rows).fill('');
    const { cells } = this.textLayer;
    for (let at = 0; at < cells.length; at += CELL) {
      lines[Math.floor(at / CELL / this.columns)] += cells[at] === 0 ? ' ' : this.textLayer.textOf(cells[at]);
    }
    return lines;
  }
}

function cellsOf(layer: TextLayer): Cells {
  const cells = new Cells(layer.columns, layer.rows);
  cells.textLayer.copy(layer);
  return cells;
}

export function checkCells(columns: number, rows: number): void {
  if (!Number.isInteger(columns) || !Number.isInteger(rows) || columns < 0 || rows < 0) {
    throw new Error(`The columns and rows are whole numbers from 0 up, not ${columns} and ${rows}.`);
  }
  if (columns > MOST_COLUMNS || rows > MOST_ROWS) {
    throw new Error(`${columns}x${rows} cells is too large to show. The limit is ${MOST_COLUMNS}x${MOST_ROWS}.`);
  }
}
