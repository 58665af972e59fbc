import { ATTRIBUTES } from '@ttycade/graphics';
import { DEFAULT_INK, PALETTE_INK } from '@ttycade/render';
import { BACKGROUND_RGB, type ByteWriter, FOREGROUND_RGB } from './byte-writer.ts';

const UNKNOWN = -1;
/** CR LF as a little-endian word. */
const NEXT_LINE = 0x0a0d;
/** More than a move, an edit and the end of a scroll. */
const MOST_EDIT_BYTES = 32;
const ATTRIBUTE_LIST = Object.values(ATTRIBUTES);
/** The first SGR parameter of each layer's colours. */
const FOREGROUND_BASE = 30;
const BACKGROUND_BASE = 40;

/** Tracks the terminal's cursor and style, and writes the least that changes them. */
export class Pen {
  foreground = DEFAULT_INK;
  background = DEFAULT_INK;
  attributes = 0;
  private column = UNKNOWN;
  private row = UNKNOWN;
  private isRelative = false;

  constructor(private readonly out: ByteWriter) {}

  /** Takes on another pen's state, and writes nothing. */
  copy(other: Pen): void {
    this.foreground = other.foreground;
    this.background = other.background;
    this.attributes = other.attributes;
    this.column = other.column;
    this.row = other.row;
  }

  /** Begins a frame whose place in the window is not known: the cursor is on its first row, and only moves down. */
  startInline(): void {
    this.isRelative = true;
    this.row = 0;
    this.column = UNKNOWN;
  }

  moveTo(column: number, row: number): void {
    if (column !== this.column || row !== this.row) this.jump(column, row);
  }

  /**
   * Notes that glyphs moved the cursor on. Terminals differ on where it stands after the last column, but the next
   * move is then to another row, and no such move depends on the column.
   */
  advance(cells: number): void {
    this.column += cells;
  }

  /** Makes the next move an absolute one, after a glyph whose width the terminal may see otherwise. */
  loseColumn(): void {
    this.column = UNKNOWN;
  }

  /** Sets both colours and the attributes in a single sequence. */
  style(attributes: number, foreground: number, background: number): void {
    if (attributes === this.attributes && foreground === this.foreground && background === this.background) return;
    this.out.open();
    if (attributes !== this.attributes) this.writeAttributes(attributes);
    if (foreground !== this.foreground) this.writeInk(foreground, FOREGROUND_RGB, FOREGROUND_BASE);
    if (background !== this.background) this.writeInk(background, BACKGROUND_RGB, BACKGROUND_BASE);
    this.out.close('m');
    this.foreground = foreground;
    this.background = background;
  }

  /** Sends a sequence that inserts or deletes `count` characters or lines at a cell. */
  edit(column: number, row: number, count: number, final: string): void {
    this.out.reserve(MOST_EDIT_BYTES);
    this.moveTo(column, row);
    this.counted(count, final);
  }

  /**
   * Moves the rows from `top` up to `bottom` up by `count`, or down if it is negative. Deleting and inserting lines
   * is older and more widely known than the scroll sequences.
   */
  scroll(top: number, bottom: number, count: number): void {
    const { out } = this;
    // In the default style, new rows are blank alike on terminals that erase in the current colour and on the rest.
    this.lift();
    out.open();
    out.longParameter(top + 1);
    out.longParameter(bottom);
    out.close('r');
    this.edit(0, top, Math.abs(count), count > 0 ? 'M' : 'L');
    out.ascii('\x1b[r');
    this.row = UNKNOWN;
  }

  /** Ends a frame in the default style, so that a resize or a message between frames takes no stray colour. */
  lift(): void {
    if (this.attributes !== 0 || this.foreground !== DEFAULT_INK || this.background !== DEFAULT_INK)
      this.out.ascii('\x1b[m');
    this.forgetStyle();
    this.row = UNKNOWN;
  }

  private jump(column: number, row: number): void {
    const { out } = this;
    if (row !== this.row && this.isRelative) {
      // Never by a line feed, which would part the one wrapped line that inline rows are.
      this.counted(row - this.row, 'B');
      this.counted(column + 1, 'G');
    } else if (column === 0 && row === this.row + 1 && this.row !== UNKNOWN) {
      out.word(NEXT_LINE, 2);
    } else if (row !== this.row) {
      out.open();
      out.longParameter(row + 1);
      out.longParameter(column + 1);
      out.close('H');
    } else if (this.column === UNKNOWN || column < this.column) {
      this.counted(column + 1, 'G');
    } else {
      this.counted(column - this.column, 'C');
    }
    this.column = column;
    this.row = row;
  }

  /** Writes a sequence of one parameter, which is 1 when left out. */
  private counted(count: number, final: string): void {
    const { out } = this;
    out.open();
    if (count === 1) out.byte(final.charCodeAt(0));
    else {
      out.longParameter(count);
      out.close(final);
    }
  }

  private forgetStyle(): void {
    this.attributes = 0;
    this.foreground = DEFAULT_INK;
    this.background = DEFAULT_INK;
  }

  private writeAttributes(attributes: number): void {
    // A reset is the one way to turn attributes off that every terminal knows.
    if (this.attributes & ~attributes) {
      this.out.parameter(0);
      this.forgetStyle();
    }
    for (const { bit, sgr } of ATTRIBUTE_LIST) if (attributes & ~this.attributes & bit) this.out.parameter(sgr);
    this.attributes = attributes;
  }

  private writeInk(ink: number, rgb: number, base: number): void {
    if (ink < 0) this.out.rgb(rgb, ink);
    else this.writePaletteInk(ink, base);
  }

  private writePaletteInk(ink: number, base: number): void {
    const { out } = this;
    const index = ink - PALETTE_INK;
    if (ink === DEFAULT_INK) out.parameter(base + 9);
    else if (index < 8) out.parameter(base + index);
    else if (index < 16) out.parameter(base + 60 + index - 8);
    else {
      out.parameter(base + 8);
      out.parameter(5);
      out.parameter(index);
    }
  }
}
