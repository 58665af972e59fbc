import { ANY_ATTRIBUTE, BACKGROUND, CELL, CODE, FOREGROUND, SPACE, setCell, TAIL, WIDE } from '../cells/cell.ts';

/** The characters over a picture. A glyph of 0 lets the pixels show. Both halves of a wide glyph are there, or neither. */
export class TextLayer {
  readonly cells: Int32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.cells = new Int32Array(columns * rows * CELL);
  }

  /** Writes a run of glyphs in one style, clipped. */
  write(
    column: number,
    row: number,
    glyphs: readonly number[],
    attributes: number,
    color: number,
    background: number,
  ): void {
    const start = Math.max(0, column);
    const end = Math.min(this.columns, column + glyphs.length);
    if (!(row >= 0 && row < this.rows && start < end)) return;
    for (let x = start; x < end; x++) {
      setCell(this.cells, (row * this.columns + x) * CELL, glyphs[x - column] | attributes, color, background);
    }
    this.mendEnds(row, start, end);
  }

  /** Copies the characters of another layer onto this one, which is empty, with their origin at `column`, `row`. */
  paste(source: TextLayer, column: number, row: number): void {
    const from = source.cells;
    const start = Math.max(0, column);
    const end = Math.min(this.columns, column + source.columns);
    const bottom = Math.min(this.rows, row + source.rows);
    for (let y = Math.max(0, row); y < bottom && start < end; y++) {
      let read = ((y - row) * source.columns + start - column) * CELL;
      for (let x = start; x < end; x++, read += CELL) {
        if (from[read] === 0) continue;
        setCell(
          this.cells,
          (y * this.columns + x) * CELL,
          from[read],
          from[read + FOREGROUND],
          from[read + BACKGROUND],
        );
      }
      this.mendEnds(y, start, end);
    }
  }

  /** Turns into spaces the halves of wide glyphs that a run has cut, on either side of both its ends. */
  private mendEnds(row: number, start: number, end: number): void {
    const { cells } = this;
    const first = (row * this.columns + start) * CELL;
    const last = (row * this.columns + end - 1) * CELL;
    if (start > 0 && cells[first - CELL] & WIDE) this.blank(first - CELL);
    if ((cells[first] & CODE) === TAIL) this.blank(first);
    if (cells[last] & WIDE) this.blank(last);
    if (end < this.columns && (cells[last + CELL] & CODE) === TAIL) this.blank(last + CELL);
  }

  private blank(at: number): void {
    this.cells[at] = SPACE | (this.cells[at] & ANY_ATTRIBUTE);
  }
}
