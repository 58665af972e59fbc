import {
  ANY_ATTRIBUTE,
  BACKGROUND,
  CELL,
  CODE,
  FOREGROUND,
  LONGEST_GRAPHEME,
  REVERSIBLE,
  SPACE,
  TAIL,
  type TextLayer,
  UNSURE_WIDTH,
  WIDE,
} from '@ttycade/graphics';
import { type ByteWriter, utf8Length, utf8Word } from './byte-writer.ts';
import type { Pen } from './pen.ts';
import { DAMAGED, makeRow, nextChange, type Row } from './rows.ts';
import { RunWriter } from './run-writer.ts';
import { markStains } from './stains.ts';

/** The largest number that V8 keeps as a small integer everywhere. */
export const NO_LIMIT = 2 ** 30 - 1;
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';
/** More than the moves, styles and text of any one cell. */
const MOST_CELL_BYTES = 96 + LONGEST_GRAPHEME * 3;

/** Writes the cells in which a row differs from what the terminal shows. */
export class CellWriter {
  /** Each dot pattern's glyph in UTF-8, and its length. */
  private readonly patternWords: Int32Array;
  private readonly patternLengths: Int32Array;
  private readonly stained: Row;
  private readonly unknown: Row;
  private readonly runs: RunWriter;

  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
    private readonly columns: number,
    private readonly text: TextLayer,
    patternGlyphs: readonly number[],
    private readonly seamless: boolean,
  ) {
    this.patternWords = Int32Array.from(patternGlyphs, utf8Word);
    this.patternLengths = Int32Array.from(patternGlyphs, utf8Length);
    this.stained = makeRow(columns);
    this.unknown = makeRow(columns).fill(DAMAGED);
    this.runs = new RunWriter(out, pen, this.patternWords, this.patternLengths, !seamless);
  }

  /**
   * Gives up, and returns false, once the output is longer than `limit`. A caller who knows that the changes lie from
   * index `first` up to `last` spares a second look at the rest.
   */
  write(row: number, wanted: Row, shown: Row, limit: number, first = 0, last = wanted.length): boolean {
    if (!this.seamless) return this.writeSpan(row, wanted, shown, first, last, limit);
    return this.writeSpan(row, wanted, this.withStains(wanted, shown), 0, wanted.length, limit);
  }

  /** Paints every cell from index `start` up to `end`, for a caller who knows that no other has changed. */
  paint(row: number, wanted: Row, start: number, end: number): void {
    this.writeSpan(row, wanted, this.unknown, start, end, NO_LIMIT);
  }

  private writeSpan(row: number, wanted: Row, before: Row, start: number, end: number, limit: number): boolean {
    const { out, pen } = this;
    // The spare cells leave room for the scroll or the end of the frame that may follow.
    out.reserve((this.columns + 2) * MOST_CELL_BYTES);
    let spillEnd = 0;
    for (let at = start; out.length <= limit; at += CELL) {
      if (at >= spillEnd && at < end) at = nextChange(wanted, before, at);
      if (at >= Math.max(end, spillEnd)) return true;
      const glyph = wanted[at];
      if (glyph === TAIL) continue;
      const column = (at / CELL) | 0;
      pen.moveTo(column, row);
      const runEnd = pen.attributes === 0 ? this.runs.write(wanted, before, at, end, limit) : at;
      if (runEnd > at) at = runEnd - CELL;
      else if (glyph & REVERSIBLE) this.writePattern(glyph & CODE, wanted[at + FOREGROUND], wanted[at + BACKGROUND]);
      else if (glyph & UNSURE_WIDTH) spillEnd = Math.max(spillEnd, this.writeUnsure(column, row, wanted) * CELL);
      else this.writeNarrow(glyph, wanted[at + FOREGROUND], wanted[at + BACKGROUND]);
    }
    return false;
  }

  private withStains(wanted: Row, shown: Row): Row {
    this.stained.set(shown);
    markStains(wanted, this.stained);
    return this.stained;
  }

  private writePattern(pattern: number, on: number, off: number): void {
    const { pen, patternWords } = this;
    // The two colours differ, so if either is already set on the other layer, reversing can only save bytes.
    const reverses = (on === pen.background || off === pen.foreground) && !this.seamless;
    const sent = reverses ? pattern ^ (patternWords.length - 1) : pattern;
    pen.style(0, reverses ? off : on, reverses ? on : off);
    this.out.word(patternWords[sent], this.patternLengths[sent]);
    pen.advance(1);
  }

  private writeNarrow(glyph: number, foreground: number, background: number): void {
    const { pen } = this;
    // A space shows no foreground, so whichever is set will do.
    pen.style(glyph & ANY_ATTRIBUTE, glyph === SPACE ? pen.foreground : foreground, background);
    this.out.codePoint(glyph & CODE);
    pen.advance(1);
  }

  /**
   * Writes a glyph so that the rest of the screen is right however many cells the terminal gives it. Returns the
   * column up to which it may have spilt over its neighbours, which must be sent again.
   */
  private writeUnsure(column: number, row: number, wanted: Row): number {
    const { out, pen } = this;
    const at = column * CELL;
    const glyph = wanted[at];
    const codes = Array.from(this.text.textOf(glyph), (character) => character.codePointAt(0) ?? SPACE);
    pen.style(glyph & ANY_ATTRIBUTE, wanted[at + FOREGROUND], wanted[at + BACKGROUND]);
    if (glyph & WIDE) {
      // Taken as narrow, it would leave the old content of its second cell.
      out.ascii('  ');
      pen.loseColumn();
      pen.moveTo(column, row);
    }
    // Taken as wider, it may run off the row, which must not wrap.
    const reach = column + 2 * codes.length;
    if (reach > this.columns) out.ascii(WRAP_OFF);
    for (const code of codes) out.codePoint(code);
    if (reach > this.columns) out.ascii(WRAP_ON);
    pen.loseColumn();
    return Math.min(reach, this.columns);
  }
}
