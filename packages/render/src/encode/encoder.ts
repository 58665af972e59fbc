import {
  ANY_ATTRIBUTE,
  BACKGROUND,
  CELL,
  CODE,
  FOREGROUND,
  REVERSIBLE,
  SPACE,
  setCell,
  TAIL,
  UNSURE_WIDTH,
  WIDE,
} from '../cells/cell.ts';
import { DEFAULT_INK } from '../color/ink.ts';
import { LONGEST_GRAPHEME, textOf } from '../text/glyphs.ts';
import { ByteWriter } from './byte-writer.ts';
import { Pen } from './pen.ts';

const BEGIN_FRAME = '\x1b[?2026h';
const END_FRAME = '\x1b[?2026l';
const ERASE_ALL = '\x1b[m\x1b[H\x1b[J';
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';
/** More than the moves and styles of any one cell, or the start or end of a frame. */
const MOST_CONTROL_BYTES = 96;
/** A glyph that no cell holds, for cells whose content on the terminal is not known. */
const DAMAGED = -1;
const FIRST_BLOCK = 0x2580;

/** Wide and rare characters pass too, which costs only a cell sent in vain. */
function isBlock(glyph: number): boolean {
  return glyph !== DAMAGED && ((glyph & REVERSIBLE) !== 0 || (glyph & CODE) >= FIRST_BLOCK);
}

/** Turns cells into bytes. It keeps a copy of what the terminal shows, and sends only what differs from that. */
export class Encoder {
  private readonly shown: Int32Array;
  private readonly out = new ByteWriter();
  private readonly pen = new Pen(this.out);
  private begun = false;

  constructor(
    private readonly columns: number,
    rows: number,
    private readonly patternGlyphs: readonly number[],
    private readonly seamless: boolean,
  ) {
    this.shown = new Int32Array(columns * rows * CELL);
  }

  /** Blanks the terminal, whatever it held. */
  erase(): void {
    this.begin();
    this.out.ascii(ERASE_ALL);
    for (let at = 0; at < this.shown.length; at += CELL) setCell(this.shown, at, SPACE, DEFAULT_INK, DEFAULT_INK);
  }

  /** Sends the changed cells of a row. Within a frame, rows must come from the top down. */
  encodeRow(cells: Int32Array, row: number): void {
    const { shown, columns } = this;
    this.out.reserve((columns + 2) * (MOST_CONTROL_BYTES + LONGEST_GRAPHEME * 3));
    if (this.seamless) this.markStains(cells, row);
    for (let column = 0, at = row * columns * CELL; column < columns; column++, at += CELL) {
      const glyph = cells[at];
      const foreground = cells[at + FOREGROUND];
      const background = cells[at + BACKGROUND];
      if (glyph === shown[at] && foreground === shown[at + FOREGROUND] && background === shown[at + BACKGROUND])
        continue;
      setCell(shown, at, glyph, foreground, background);
      if (glyph === TAIL) continue;
      if (!this.begun) this.begin();
      this.pen.moveTo(column, row);
      if (glyph & UNSURE_WIDTH) this.writeUnsure(column, row, glyph, foreground, background);
      else this.writeNarrow(glyph, foreground, background);
    }
  }

  /** Ends the frame and returns its bytes: none, if nothing was sent. */
  finish(): Uint8Array {
    if (this.begun) {
      this.pen.lift();
      this.out.ascii(END_FRAME);
      this.begun = false;
    }
    return this.out.take();
  }

  /** A font's block overhangs the cells beside it by a sliver, which outlasts the block unless they are sent again. */
  private markStains(cells: Int32Array, row: number): void {
    const { shown } = this;
    const first = row * this.columns * CELL;
    const last = first + (this.columns - 1) * CELL;
    for (let at = first; at <= last; at += CELL) {
      if (!isBlock(shown[at]) || this.shows(cells, at)) continue;
      if (at > first) shown[at - CELL] = DAMAGED;
      if (at < last && this.shows(cells, at + CELL)) shown[at + CELL] = DAMAGED;
    }
  }

  private shows(cells: Int32Array, at: number): boolean {
    const { shown } = this;
    return (
      cells[at] === shown[at] &&
      cells[at + FOREGROUND] === shown[at + FOREGROUND] &&
      cells[at + BACKGROUND] === shown[at + BACKGROUND]
    );
  }

  private begin(): void {
    this.out.reserve(MOST_CONTROL_BYTES);
    this.out.ascii(BEGIN_FRAME);
    this.begun = true;
  }

  private writeNarrow(glyph: number, foreground: number, background: number): void {
    const { pen } = this;
    let code = glyph & CODE;
    let front = foreground;
    let back = background;
    if (glyph === SPACE) {
      // A space shows no foreground, so whichever is set will do.
      front = pen.foreground;
    } else if (glyph & REVERSIBLE) {
      // The two colours differ, so if either is already set on the other layer, reversing can only save bytes.
      if (!this.seamless && (foreground === pen.background || background === pen.foreground)) {
        code ^= this.patternGlyphs.length - 1;
        front = background;
        back = foreground;
      }
      code = this.patternGlyphs[code];
    }
    pen.style(glyph & ANY_ATTRIBUTE, front, back);
    this.out.codePoint(code);
    pen.advance();
  }

  /** Writes a glyph so that the rest of the screen is right however many cells the terminal gives it. */
  private writeUnsure(column: number, row: number, glyph: number, foreground: number, background: number): void {
    const { out, pen } = this;
    const codes = Array.from(textOf(glyph), (character) => character.codePointAt(0) ?? SPACE);
    pen.style(glyph & ANY_ATTRIBUTE, foreground, background);
    if (glyph & WIDE) {
      // Taken as narrow, it would leave the old content of its second cell.
      out.ascii('  ');
      pen.loseColumn();
      pen.moveTo(column, row);
    }
    // Taken as wider, it spills over its neighbours, which are then sent again, or off the row, which must not wrap.
    const reach = column + 2 * codes.length;
    if (reach > this.columns) out.ascii(WRAP_OFF);
    for (const code of codes) out.codePoint(code);
    if (reach > this.columns) out.ascii(WRAP_ON);
    for (let spill = column + 1; spill < Math.min(reach, this.columns); spill++) {
      this.shown[(row * this.columns + spill) * CELL] = DAMAGED;
    }
    pen.loseColumn();
  }
}
