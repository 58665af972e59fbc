import { BACKGROUND, CELL, CODE, FOREGROUND, REVERSIBLE, SPACE } from '@ttycade/graphics';
import { BACKGROUND_RGB, type ByteWriter, FOREGROUND_RGB, OPEN, putRgb, utf8Length, utf8Word } from './byte-writer.ts';
import type { Pen } from './pen.ts';
import { alike, type Row } from './rows.ts';

const END_OF_STYLE = 109;

/**
 * Writes the common case, which is most of a frame's bytes: changed cells side by side, in truecolor and with no
 * attributes. The bytes are those that the pen would give, but its state stays in registers until the run ends.
 */
export class RunWriter {
  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
    private readonly patternWords: Int32Array,
    private readonly patternLengths: Int32Array,
    private readonly mayReverse: boolean,
  ) {}

  /** Writes from the cursor, which is at index `start`. Returns the index of the first cell that it did not write. */
  write(wanted: Row, shown: Row, start: number, end: number, limit: number): number {
    const { out, pen, patternWords, patternLengths, mayReverse } = this;
    const { view } = out;
    let length = out.length | 0;
    let foreground = pen.foreground | 0;
    let background = pen.background | 0;
    let at = start | 0;
    do {
      const glyph = wanted[at];
      let on = wanted[at + FOREGROUND];
      let off = wanted[at + BACKGROUND];
      let word = SPACE;
      let size = 1;
      // Only a truecolor ink is negative.
      if (off >= 0) break;
      if (glyph === SPACE) on = foreground;
      else if (on >= 0) break;
      else if (glyph & REVERSIBLE) {
        let pattern = glyph & CODE;
        if (mayReverse && (on === background || off === foreground)) {
          pattern ^= patternWords.length - 1;
          on = off;
          off = wanted[at + FOREGROUND];
        }
        word = patternWords[pattern];
        size = patternLengths[pattern];
      } else if (glyph > SPACE && glyph <= CODE) {
        word = utf8Word(glyph);
        size = utf8Length(glyph);
      } else break;

      if (on !== foreground || off !== background) {
        view.setInt16(length, OPEN, true);
        length = (length + 2) | 0;
        if (on !== foreground) length = putRgb(view, length, FOREGROUND_RGB, on);
        if (off !== background) length = putRgb(view, length, BACKGROUND_RGB, off);
        view.setUint8(length - 1, END_OF_STYLE);
        foreground = on;
        background = off;
      }
      view.setInt32(length, word, true);
      length = (length + size) | 0;
      at += CELL;
    } while (at < end && length <= limit && !alike(wanted, at, shown, at));
    out.length = length;
    pen.foreground = foreground;
    pen.background = background;
    pen.advance(((at - start) / CELL) | 0);
    return at;
  }
}
