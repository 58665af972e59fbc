import {
  ANY_ATTRIBUTE,
  ATTRIBUTES,
  BACKGROUND,
  CELL,
  CODE,
  FOREGROUND,
  MARKS,
  SPACE,
  type TextLayer,
  WIDE,
} from '@ttycade/graphics';
import { isBlock, partOfBlock } from './block-elements.ts';
import { BOX_LINES, DOWN, LEFT, RIGHT, UP } from './box-lines.ts';

const { left, right, top, bottom, sides, boxed, frame } = MARKS;

/** Magnifies the characters that are shapes, not words: each fills a square of cells. Cells are known by their number. */
export class Stretcher {
  constructor(
    readonly source: TextLayer,
    readonly target: TextLayer,
    readonly scale: number,
    readonly origin: { readonly column: number; readonly row: number },
  ) {}

  code(cell: number): number {
    return this.source.cells[cell * CELL] & CODE;
  }

  mark(cell: number): number {
    return this.source.markAt(cell * CELL);
  }

  /** The row of a cell's square that its character stands in. A box keeps to its outer edge. */
  rowIn(cell: number): number {
    return this.#within(this.mark(cell), top, bottom);
  }

  columnIn(cell: number): number {
    return this.#within(this.mark(cell), left, right);
  }

  isShape(cell: number): boolean {
    return (this.mark(cell) & frame) !== 0 || isBlock(this.code(cell)) || this.#isJoinedLine(cell);
  }

  stretch(cell: number): void {
    const code = this.code(cell);
    const mark = this.mark(cell);
    if (mark & frame) {
      this.#frame(cell, cell);
      return;
    }
    if (isBlock(code)) this.#square(cell, cell, (x, y) => partOfBlock(code, this.scale, x, y));
    else {
      this.restoreBox(cell);
      this.#line(cell);
    }
  }

  /** Fills a cell's square with the blank of another cell. A highlight is no taller than the text that it is for. */
  blank(cell: number, like: number): void {
    const isHighlight = this.source.cells[like * CELL] & (ATTRIBUTES.reverse.bit | ATTRIBUTES.underline.bit);
    const row = this.rowIn(cell);
    this.#square(cell, like, (_, y) => (isHighlight && y !== row ? 0 : SPACE));
  }

  /** Carries a line on behind a symbol that sits on it, such as a slider's knob. */
  thread(cell: number): void {
    const next = cell + 1;
    const line = BOX_LINES.get(this.code(next));
    if (!line || !(line.arms & LEFT) || this.mark(next) & frame || this.code(cell) === SPACE || !this.isShape(next))
      return;
    for (let x = 0; x < this.scale; x++) this.put(cell, x, this.rowIn(cell), next, line.across);
  }

  /** Draws the part of a box that a cell's character had replaced. */
  restoreBox(cell: number): void {
    const mark = this.mark(cell);
    if (!(mark & boxed)) return;
    const like = this.#frameLike(cell, mark & sides);
    if (like >= 0) this.#frame(cell, like);
    else this.#square(cell, cell, () => SPACE);
  }

  /** Writes the character of cell `like`, or `code` in its style, at `x` and `y` from the corner of a cell's square. */
  put(cell: number, x: number, y: number, like: number, code = this.code(like)): void {
    const { source, scale, origin } = this;
    const at = like * CELL;
    const own = source.cells[at];
    const glyph = code === (own & CODE) ? own : code | (own & ANY_ATTRIBUTE);
    const column = origin.column + (cell % source.columns) * scale + x;
    const row = origin.row + Math.floor(cell / source.columns) * scale + y;
    this.target.erase(column, row);
    this.target.put(
      column,
      row,
      glyph,
      source.cells[at + FOREGROUND],
      source.cells[at + BACKGROUND],
      source.clusterOf(glyph),
    );
  }

  #within(mark: number, near: number, far: number): number {
    return mark & near ? 0 : mark & far ? this.scale - 1 : (this.scale - 1) >> 1;
  }

  #square(cell: number, like: number, codeAt: (x: number, y: number) => number): void {
    for (let y = 0; y < this.scale; y++) {
      for (let x = 0; x < this.scale; x++) {
        const code = codeAt(x, y);
        if (code !== 0) this.put(cell, x, y, like, code);
      }
    }
  }

  #frame(cell: number, like: number): void {
    const side = this.mark(cell) & sides;
    const code = this.code(like);
    if (side === 0) {
      this.#fill(cell, like);
      return;
    }
    const [column, row] = [this.columnIn(cell), this.rowIn(cell)];
    const [lying, standing] = [side & (top | bottom), side & (left | right)];
    const armOf = (edge: number): number => {
      const next = edge === side ? like : this.#frameLike(cell, edge);
      return next >= 0 ? this.code(next) : (BOX_LINES.get(code)?.[edge === lying ? 'across' : 'down'] ?? code);
    };
    const [across, down] = [lying && armOf(lying), standing && armOf(standing)];
    const isOpen = this.#isOpen(cell, side);
    this.#square(cell, like, (x, y) => {
      if (across && y === row) return down && x === column ? code : across;
      return down && x === column ? down : isOpen ? 0 : SPACE;
    });
  }

  /** Whether the picture shows just inside this part of a border. */
  #isOpen(cell: number, side: number): boolean {
    const { columns } = this.source;
    const across = side & left ? 1 : side & right ? -1 : 0;
    const down = side & top ? columns : side & bottom ? -columns : 0;
    return this.code(cell + across + down) === 0;
  }

  /** A wide character and its tail take turns, so that the pattern has no gaps. */
  #fill(cell: number, like: number): void {
    const { cells } = this.source;
    if (cells[like * CELL] & WIDE && cell === like) {
      for (let y = 0; y < this.scale; y++) for (let x = 0; x < this.scale; x++) this.put(cell, 2 * x, y, like);
    } else if (this.code(like) >= SPACE) {
      const code = cell === like ? this.code(like) : SPACE;
      this.#square(cell, like, () => code);
    }
  }

  /** The nearest cell along a box that still shows the box's own character for these sides, or -1. */
  #frameLike(cell: number, side: number): number {
    const step = side === left || side === right ? this.source.columns : 1;
    for (const way of [-step, step]) {
      for (let at = cell + way; this.code(at) !== 0 && this.mark(at) & boxed; at += way) {
        const mark = this.mark(at);
        if (mark & frame && (mark & sides) === side) return at;
        // Inside a box that text fills from wall to wall, the border still tells the colour.
        if (mark & frame && side === 0) return at;
        if ((mark & sides) !== side) break;
      }
    }
    return -1;
  }

  #arms(cell: number): number {
    return BOX_LINES.get(this.code(cell))?.arms ?? 0;
  }

  /** A line that meets no other is punctuation. */
  #isJoinedLine(cell: number): boolean {
    const arms = this.#arms(cell);
    if (arms === 0) return false;
    const { columns } = this.source;
    const meets = (arm: number, step: number, other: number): number => arms & arm && this.#arms(cell + step) & other;
    return Boolean(
      meets(LEFT, -1, RIGHT) || meets(RIGHT, 1, LEFT) || meets(UP, -columns, DOWN) || meets(DOWN, columns, UP),
    );
  }

  #line(cell: number): void {
    const code = this.code(cell);
    const line = BOX_LINES.get(code);
    if (!line) return;
    const [column, row] = [this.columnIn(cell), this.rowIn(cell)];
    const rest = this.source.cells[cell * CELL + BACKGROUND] === 0 ? 0 : SPACE;
    this.#square(cell, cell, (x, y) => {
      if (x === column && y === row) return code;
      if (y === row && line.arms & (x < column ? LEFT : RIGHT)) return line.across;
      return x === column && line.arms & (y < row ? UP : DOWN) ? line.down : rest;
    });
  }
}
