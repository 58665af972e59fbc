import { BACKGROUND, CELL, CODE, FOREGROUND, REVERSIBLE, SPACE } from '@ttycade/graphics';
import {
  BACKGROUND_RGB,
  type ByteWriter,
  OPEN_BACKGROUND_RGB,
  OPEN_FOREGROUND_RGB,
  putForward,
  putRgb,
  utf8Length,
  utf8Word,
} from './byte-writer.ts';
import type { Pen } from './pen.ts';
import type { Row } from './rows.ts';

const END_OF_STYLE = 109;

/**
 * Writes the common case, which is most of a frame's bytes: cells with no attributes, whose new colours are truecolor. The bytes are
 * those that the pen would give, but its state stays in registers until the run ends.
 */
export class RunWriter {
  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
    private readonly patternWords: Int32Array,
    private readonly patternLengths: Int32Array,
    private readonly mayReverse: boolean,
  ) {}

  /** Writes the columns of a list from entry `start`, where the cursor is. Returns the first entry that it left. */
  write(wanted: Row, list: Uint16Array, start: number, count: number, limit: number): number {
    const { out, pen, patternWords, patternLengths, mayReverse } = this;
    const { view } = out;
    let length = out.length | 0;
    let foreground = pen.foreground | 0;
    let background = pen.background | 0;
    let cursor = list[start];
    let entry = start | 0;
    for (; entry < count && length <= limit; entry++) {
      const column = list[entry];
      const at = column * CELL;
      const glyph = wanted[at];
      let on = wanted[at + FOREGROUND];
      let off = wanted[at + BACKGROUND];
      let word = SPACE;
      let size = 1;
      if (glyph === SPACE) on = foreground;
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
      // Only a truecolor ink is negative.
      if ((on >= 0 && on !== foreground) || (off >= 0 && off !== background) || column - cursor > 255) break;

      if (column !== cursor) length = putForward(view, length, column - cursor);
      if (on !== foreground || off !== background) {
        if (on === foreground) length = putRgb(view, length, OPEN_BACKGROUND_RGB, 7, off);
        else {
          length = putRgb(view, length, OPEN_FOREGROUND_RGB, 7, on);
          if (off !== background) length = putRgb(view, length, BACKGROUND_RGB, 5, off);
        }
        view.setUint8(length - 1, END_OF_STYLE);
        foreground = on;
        background = off;
      }
      view.setInt32(length, word, true);
      length = (length + size) | 0;
      cursor = column + 1;
    }
    out.length = length;
    pen.foreground = foreground;
    pen.background = background;
    pen.advance(cursor - list[start]);
    return entry;
  }
}
