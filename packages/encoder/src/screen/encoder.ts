import type { Cells } from '@ttycade/graphics';
import { MotionSender } from '../motion/motion-sender.ts';
import { ByteWriter } from '../writing/byte-writer.ts';
import { CellWriter, NO_LIMIT } from '../writing/cell-writer.ts';
import { Pen } from '../writing/pen.ts';
import { RowChange } from '../writing/row-change.ts';
import { blankRow, makeRows, type Row } from '../writing/rows.ts';
import type { InlineRows } from './inline-rows.ts';

const BEGIN_FRAME = '\x1b[?2026h';
const END_FRAME = '\x1b[?2026l';
/** In two steps, since iTerm2 copies the screen to its history when all of it is erased at once. */
const ERASE_ALL = '\x1b[m\x1b[1;2H\x1b[J\x1b[H\x1b[K';
/** More than the start of a frame, a scroll and the end of the frame. */
const MOST_CONTROL_BYTES = 256;

interface EncoderOptions {
  /** The code point for each dot pattern. */
  readonly glyphs: readonly number[];
  readonly seamless: boolean;
  readonly shifts: boolean;
  readonly inline: InlineRows | undefined;
}

/** Turns cells into bytes. It keeps a copy of what the terminal shows, and sends only what differs from that. */
export class Encoder {
  /** The cells that the terminal should show, for the caller to fill. */
  readonly wanted: readonly Row[];
  /** The cells of the last frame. */
  readonly shown: readonly Row[];
  readonly changes: readonly RowChange[];
  private readonly blank: Row;
  private readonly out = new ByteWriter();
  private readonly pen = new Pen(this.out);
  private readonly writer: CellWriter;
  private readonly motion: MotionSender | undefined;
  private readonly inline: InlineRows | undefined;

  constructor({ columns, rows, textLayer }: Cells, { glyphs, seamless, shifts, inline }: EncoderOptions) {
    const { out, pen } = this;
    this.inline = inline;
    this.wanted = makeRows(columns, rows);
    this.shown = makeRows(columns, rows);
    this.changes = this.wanted.map(() => new RowChange(columns));
    this.blank = blankRow(columns);
    this.writer = new CellWriter(out, pen, columns, textLayer, glyphs, seamless);
    const moves = shifts && columns * rows > 0;
    this.motion = moves
      ? new MotionSender(out, pen, this.writer, this.wanted, this.shown, this.changes, seamless)
      : undefined;
  }

  /** The bytes for the changed rows, after blanking the terminal if `erases`. They last until the next call. */
  encode(erases: boolean): Uint8Array {
    const { out, wanted, shown, changes, inline } = this;
    if (this.blank.length === 0 || !changes.some(({ isChanged }) => isChanged)) return out.take();
    const opening = BEGIN_FRAME + (inline?.begin(erases) ?? (erases ? ERASE_ALL : ''));
    out.reserve(MOST_CONTROL_BYTES + opening.length);
    out.ascii(opening);
    if (inline) this.pen.startInline();
    if (this.motion && !erases) this.motion.send();
    else this.paint(erases);
    // Only now, since a scrolled row is compared with what another row showed.
    for (let row = 0; row < changes.length; row++) if (changes[row].isChanged) shown[row].set(wanted[row]);
    this.pen.lift();
    if (!erases && out.length === opening.length) out.length = 0;
    else {
      const closing = (inline?.end() ?? '') + END_FRAME;
      out.reserve(closing.length);
      out.ascii(closing);
    }
    return out.take();
  }

  private paint(isBlank: boolean): void {
    const { wanted, shown, changes } = this;
    for (let row = 0; row < changes.length; row++) {
      if (!changes[row].isChanged) continue;
      this.writer.writeChange(row, wanted[row], isBlank ? this.blank : shown[row], 0, changes[row], NO_LIMIT);
    }
  }
}
