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
import type { RowChange } from './row-change.ts';
import { makeRow, nextChange, type Row } from './rows.ts';
import { RunWriter } from './run-writer.ts';
import { markStains } from './stains.ts';

/** The largest number that V8 keeps as a small integer everywhere. */
export const NO_LIMIT = 2 ** 30 - 1;
/** Changes are found in batches that double from this, so that a write which gives up early has read little. */
const FIRST_BATCH = 4;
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
  private readonly found: Uint16Array;
  /** The column up to which the last glyph of unsure width, and the cells that it may spill over, were written. */
  private mendedTo = 0;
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
    this.found = new Uint16Array(columns);
    this.runs = new RunWriter(out, pen, this.patternWords, this.patternLengths, !seamless);
  }

  /**
   * Gives up, and returns false, once the output is longer than `limit`. A caller who knows that the changes lie from
   * index `first` up to `last` spares a second look at the rest.
   */
  write(row: number, wanted: Row, shown: Row, limit: number, first = 0, last = wanted.length): boolean {
    const { found, seamless } = this;
    const before = seamless ? this.withStains(wanted, shown) : shown;
    const end = seamless ? wanted.length : last;
    let at = nextChange(wanted, before, seamless ? 0 : first);
    for (let batch = FIRST_BATCH; at < end && this.out.length <= limit; batch *= 2) {
      let count = 0;
      for (; count < batch && at < end; at = nextChange(wanted, before, at + CELL)) found[count++] = (at / CELL) | 0;
      this.writeListed(row, wanted, found, count, limit);
      if (at < this.mendedTo * CELL) at = nextChange(wanted, before, this.mendedTo * CELL);
    }
    return this.out.length <= limit;
  }

  /** Likewise, from the row's list if that was made against `shown`, the last frame's row `down` below. */
  writeChange(row: number, wanted: Row, shown: Row, down: number, change: RowChange, limit: number): boolean {
    if (change.count === 0 && change.isListedFor(0, down)) return true;
    if (this.seamless || !change.isListedFor(0, down)) return this.write(row, wanted, shown, limit);
    return this.writeListed(row, wanted, change.columns, change.count, limit);
  }

  /** Likewise, for a caller who knows the columns to paint. */
  writeListed(row: number, wanted: Row, list: Uint16Array, count: number, limit: number): boolean {
    const { out, pen } = this;
    // The spare cells leave room for the scroll or the end of the frame that may follow.
    out.reserve((this.columns + 2) * MOST_CELL_BYTES);
    this.mendedTo = 0;
    for (let entry = 0; entry < count && out.length <= limit; ) {
      const column = list[entry];
      let next = entry;
      if (column >= this.mendedTo && wanted[column * CELL] !== TAIL) {
        pen.moveTo(column, row);
        if (pen.attributes === 0) next = this.runs.write(wanted, list, entry, count, limit);
        if (next === entry) this.writeAndMend(column, row, wanted);
      }
      entry = Math.max(next, entry + 1);
    }
    return out.length <= limit;
  }

  private writeAndMend(first: number, row: number, wanted: Row): void {
    for (let column = first; column === first || column < this.mendedTo; column++) {
      const at = column * CELL;
      const glyph = wanted[at];
      if (glyph === TAIL) continue;
      this.pen.moveTo(column, row);
      if (glyph & REVERSIBLE) this.writePattern(glyph & CODE, wanted[at + FOREGROUND], wanted[at + BACKGROUND]);
      else if (glyph & UNSURE_WIDTH) this.mendedTo = Math.max(this.mendedTo, this.writeUnsure(column, row, wanted));
      else this.writeNarrow(glyph, wanted[at + FOREGROUND], wanted[at + BACKGROUND]);
    }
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
