import { CELL } from '../../cells/cell.ts';
import type { ByteWriter } from '../byte-writer.ts';
import { type CellWriter, NO_LIMIT } from '../cell-writer.ts';
import { Contest } from '../contest.ts';
import type { Pen } from '../pen.ts';
import { blankRow, type Row } from '../rows.ts';
import { type Band, BandFinder } from './bands.ts';
import { RowSender } from './row-sender.ts';
import { Slider } from './slider.ts';

/** Sends a frame by moving what the terminal already shows, and then repairing the difference. */
export class MotionSender {
  private readonly bands: BandFinder;
  private readonly rows: RowSender;
  private readonly contest: Contest;
  private readonly blank: Row;

  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
    private readonly writer: CellWriter,
    private readonly wanted: readonly Row[],
    shown: readonly Row[],
    seamless: boolean,
  ) {
    this.blank = blankRow(wanted[0].length / CELL);
    this.bands = new BandFinder(wanted, shown);
    this.rows = new RowSender(out, pen, writer, new Slider(pen, wanted[0].length / CELL, seamless), wanted, shown);
    this.contest = new Contest(out, pen);
  }

  /** Sends the rows from `from` up to `to`. Above and below a band there may be others, at other speeds. */
  send(changed: Uint8Array, from: number, to: number): void {
    const band = this.bands.find(changed, from, to);
    if (!band) {
      this.sendInPlace(changed, from, to, NO_LIMIT);
      return;
    }
    const { contest } = this;
    this.send(changed, from, band.top);
    contest.beginFirst();
    this.sendScrolled(band);
    this.sendInPlace(changed, band.top, band.bottom, contest.beginSecond(1));
    contest.keepShorter();
    this.send(changed, band.bottom, to);
  }

  private sendScrolled({ top, bottom, down }: Band): void {
    this.pen.scroll(top, bottom, down);
    for (let row = top; row < bottom; row++) {
      if (row + down >= top && row + down < bottom) this.rows.sendFrom(row, down);
      else this.writer.write(row, this.wanted[row], this.blank, NO_LIMIT);
    }
  }

  private sendInPlace(changed: Uint8Array, from: number, to: number, limit: number): void {
    for (let row = from; row < to && this.out.length <= limit; row++) if (changed[row]) this.rows.send(row);
  }
}
