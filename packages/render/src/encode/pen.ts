import { ATTRIBUTES } from '../cells/cell.ts';
import { DEFAULT_INK, PALETTE_INK } from '../color/ink.ts';
import type { ByteWriter } from './byte-writer.ts';

const UNKNOWN = -1;
const ATTRIBUTE_LIST = Object.values(ATTRIBUTES);
/** The first SGR parameter of each layer's colours. */
const FOREGROUND_BASE = 30;
const BACKGROUND_BASE = 40;

/** Tracks the terminal's cursor and style, and writes the least that changes them. */
export class Pen {
  foreground = DEFAULT_INK;
  background = DEFAULT_INK;
  private attributes = 0;
  private column = UNKNOWN;
  private row = UNKNOWN;

  constructor(private readonly out: ByteWriter) {}

  moveTo(column: number, row: number): void {
    if (column !== this.column || row !== this.row) this.jump(column, row);
  }

  /**
   * Notes that a glyph moved the cursor on. Terminals differ on where it stands after the last column, but the next
   * move is then to another row, and no such move depends on the column.
   */
  advance(): void {
    this.column++;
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
    if (foreground !== this.foreground) this.writeInk(foreground, FOREGROUND_BASE);
    if (background !== this.background) this.writeInk(background, BACKGROUND_BASE);
    this.out.close('m');
    this.foreground = foreground;
    this.background = background;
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
    if (column === 0 && row === this.row + 1 && this.row !== UNKNOWN) {
      out.ascii('\r\n');
    } else if (row !== this.row) {
      out.open();
      out.longParameter(row + 1);
      out.longParameter(column + 1);
      out.close('H');
    } else if (this.column === UNKNOWN) {
      out.open();
      out.longParameter(column + 1);
      out.close('G');
    } else if (column === this.column + 1) {
      out.ascii('\x1b[C');
    } else {
      out.open();
      out.longParameter(column - this.column);
      out.close('C');
    }
    this.column = column;
    this.row = row;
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

  private writeInk(ink: number, base: number): void {
    const { out } = this;
    if (ink >= 0) {
      this.writePaletteInk(ink, base);
      return;
    }
    out.parameter(base + 8);
    out.parameter(2);
    out.parameter(ink & 255);
    out.parameter((ink >> 8) & 255);
    out.parameter((ink >> 16) & 255);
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
