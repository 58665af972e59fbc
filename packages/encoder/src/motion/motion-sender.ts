import { CELL } from '@ttycade/graphics';
import type { ByteWriter } from '../writing/byte-writer.ts';
import { type CellWriter, NO_LIMIT } from '../writing/cell-writer.ts';
import { Contest } from '../writing/contest.ts';
import type { Pen } from '../writing/pen.ts';
import { blankRow, type Row } from '../writing/rows.ts';
import { type Band, BandFinder } from './bands.ts';
import { Rests } from './rests.ts';
import { RowSender } from './row-sender.ts';
import type { Trend } from './trend.ts';

/** Sends a frame by moving what the terminal already shows, and then repairing the difference. */
export class MotionSender {
  private readonly bands: BandFinder;
  private readonly rows: RowSender;
  private readonly contest: Contest;
  private readonly rests: Rests;
  private readonly quietTry: Contest;
  private readonly blank: Row;

  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
    private readonly writer: CellWriter,
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
    trend: Trend,
    seamless: boolean,
  ) {
    const columns = wanted[0].length / CELL;
    this.blank = blankRow(columns);
    this.bands = new BandFinder(wanted, shown);
    this.rows = new RowSender(out, pen, writer, wanted, shown, trend, seamless);
    this.rests = new Rests(columns, wanted.length);
    this.quietTry = new Contest(out, pen);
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
    contest.begin();
    this.sendScrolled(band);
    this.sendInPlace(changed, band.top, band.bottom, contest.challenge(1));
    contest.keepShorter();
    this.send(changed, band.bottom, to);
  }

  private sendScrolled({ top, bottom, down }: Band): void {
    this.pen.scroll(top, bottom, down);
    for (let row = top; row < bottom; row++) {
      if (row + down >= top && row + down < bottom) this.rows.send(row, down);
      else this.writer.write(row, this.wanted[row], this.blank, NO_LIMIT);
    }
  }

  private sendInPlace(changed: Uint8Array, from: number, to: number, limit: number): void {
    for (let row = from; row < to && this.out.length <= limit; row++) if (changed[row]) this.sendRow(row);
  }

  private sendRow(row: number): void {
    const start = this.out.length;
    const hasPaid = !this.sendWithin(row, this.rests.allowance(row)) && this.rows.send(row, 0);
    this.rests.note(row, this.out.length - start, hasPaid);
  }

  /** Sends a row with no search for motion, unless that takes more than `allowance` bytes. */
  private sendWithin(row: number, allowance: number): boolean {
    if (allowance === 0) return false;
    this.quietTry.begin();
    const fits = this.writer.write(row, this.wanted[row], this.shown[row], this.out.length + allowance);
    if (!fits) this.quietTry.restart();
    return fits;
  }
}
