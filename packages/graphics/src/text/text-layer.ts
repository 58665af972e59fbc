import { blend } from '../color/pixel.ts';
import { ANY_ATTRIBUTE, BACKGROUND, CELL, CODE, FOREGROUND, SPACE, setCell, TAIL, WIDE } from './cell.ts';
import { Clusters, FIRST_CLUSTER } from './clusters.ts';
import { textOf } from './glyphs.ts';
import { BOX_MARKS, MARKS } from './marks.ts';

/** `cluster` is the text of a grapheme of several code points, which another layer needs along with the glyph. */
type Visitor = (
  column: number,
  row: number,
  glyph: number,
  color: number,
  background: number,
  cluster?: string,
) => void;

/** Where the first cell from `start` on that is not empty is. Most are empty, and a loop of its own passes them fastest. */
function nextGlyph(cells: Int32Array, start: number, end: number): number {
  let at = start;
  while (at < end && cells[at] === 0) at += CELL;
  return at;
}

/** The characters over a picture. A glyph of 0 lets the pixels show. Both halves of a wide glyph are there, or neither. */
export class TextLayer {
  readonly cells: Int32Array;
  /** Most layers never need it. It is hidden so that grids of equal text compare equal, whatever they held before. */
  #clusters?: Clusters;
  /** One for each cell, and hidden likewise. That of an empty cell means nothing. */
  #marks?: Int32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.cells = new Int32Array(columns * rows * CELL);
  }

  /** Changes whenever a glyph that was read from here earlier may have lost its meaning. */
  get numbering(): number {
    return this.#clusters?.sweeps ?? 0;
  }

  /** The characters that one of this layer's glyphs stands for. */
  textOf(glyph: number): string {
    return this.clusterOf(glyph) ?? textOf(glyph);
  }

  /** The text of one of this layer's glyphs, if it has several code points. Such a glyph means nothing in another layer. */
  clusterOf(glyph: number): string | undefined {
    return (glyph & CODE) < FIRST_CLUSTER ? undefined : (this.#clusters?.textOf(glyph & CODE) ?? '\ufffd');
  }

  /** Where a cell starts in `cells`, or -1 if it is outside. */
  indexOf(column: number, row: number): number {
    const isInside = column >= 0 && row >= 0 && column < this.columns && row < this.rows;
    return isInside ? ((row | 0) * this.columns + (column | 0)) * CELL : -1;
  }

  /** How the cell at an index came to be written: see `MARKS`. */
  markAt(at: number): number {
    return this.#marks?.[at / CELL] ?? 0;
  }

  /** Marks a cell that has just been written. It stays in the box that it was in, unless the mark is another box's. */
  mark(column: number, row: number, mark: number): void {
    const at = mark === 0 ? -1 : this.indexOf(column, row);
    if (at < 0) return;
    this.#marks ??= new Int32Array(this.columns * this.rows);
    this.#marks[at / CELL] = mark & MARKS.boxed ? mark : mark | (this.#marks[at / CELL] & BOX_MARKS);
  }

  /** Writes one glyph at a whole column, clipped. Its background is laid over that of the cell. */
  put(column: number, row: number, given: number, color: number, background: number, cluster?: string): void {
    const at = this.indexOf(column, row);
    const glyph = at < 0 ? given : this.own(given, cluster);
    if (glyph & WIDE) {
      const next = this.indexOf(column + 1, row);
      const attributes = glyph & ANY_ATTRIBUTE;
      this.place(at, next < 0 ? SPACE | attributes : glyph, color, background);
      this.place(next, (at < 0 ? SPACE : TAIL) | attributes, color, background);
      if (at >= 0 && next >= 0) this.cells[next + BACKGROUND] = this.cells[at + BACKGROUND];
    } else this.place(at, glyph, color, background);
  }

  erase(column: number, row: number): void {
    const at = this.indexOf(column, row);
    if (at < 0) return;
    this.part(at);
    setCell(this.cells, at, 0, 0, 0);
  }

  /** Copies the characters of another layer onto this one, with their origin at a whole `column` and `row`. */
  paste(source: TextLayer, column: number, row: number): void {
    const from = source.cells;
    const start = Math.max(0, -column - 1);
    const end = Math.min(source.columns, this.columns - column);
    const bottom = Math.min(source.rows, this.rows - row);
    for (let y = Math.max(0, -row); y < bottom && start < end; y++) {
      const first = y * source.columns * CELL;
      const stop = first + end * CELL;
      for (
        let read = nextGlyph(from, first + start * CELL, stop);
        read < stop;
        read = nextGlyph(from, read + CELL, stop)
      ) {
        const glyph = from[read];
        if ((glyph & CODE) <= TAIL) continue;
        const x = column + (read - first) / CELL;
        this.put(x, row + y, glyph, from[read + FOREGROUND], from[read + BACKGROUND], source.clusterOf(glyph));
        this.mark(x, row + y, source.markAt(read));
      }
    }
  }

  /** Replaces the cells from index `start` up to `end` with those of a layer of the same size. */
  copy(source: TextLayer, start = 0, end = this.cells.length): void {
    const from = source.cells;
    if (source.#marks) {
      this.#marks ??= new Int32Array(source.#marks.length);
      this.#marks.set(source.#marks.subarray(start / CELL, end / CELL), start / CELL);
    } else this.#marks?.fill(0, start / CELL, end / CELL);
    if (!source.#clusters && end - start === from.length) this.cells.set(from);
    else {
      for (let at = start; at < end; at += CELL) {
        const glyph = this.own(from[at], source.clusterOf(from[at]));
        setCell(this.cells, at, glyph, from[at + FOREGROUND], from[at + BACKGROUND]);
      }
    }
  }

  /** Calls `visit` for each glyph, once even if it is wide. */
  each(visit: Visitor): void {
    const { cells } = this;
    for (let row = 0, at = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++, at += CELL) {
        const glyph = cells[at];
        if ((glyph & CODE) > TAIL)
          visit(column, row, glyph, cells[at + FOREGROUND], cells[at + BACKGROUND], this.clusterOf(glyph));
      }
    }
  }

  private own(glyph: number, cluster: string | undefined): number {
    if (cluster === undefined) return glyph;
    this.#clusters ??= new Clusters();
    return (glyph & ~CODE) | this.#clusters.codeOf(cluster, this.cells);
  }

  private place(at: number, glyph: number, color: number, background: number): void {
    if (at < 0) return;
    if (this.#marks) this.#marks[at / CELL] &= this.cells[at] === 0 ? 0 : BOX_MARKS;
    this.part(at);
    setCell(this.cells, at, glyph, color, blend(background, this.cells[at + BACKGROUND], background >>> 24));
  }

  /** If a cell is half of a wide glyph, turns the other half into a space. */
  private part(at: number): void {
    const { cells } = this;
    const other = cells[at] & WIDE ? at + CELL : (cells[at] & CODE) === TAIL ? at - CELL : -1;
    if (other >= 0) cells[other] = SPACE | (cells[other] & ANY_ATTRIBUTE);
  }
}
