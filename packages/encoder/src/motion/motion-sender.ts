import { CELL } from '@ttycade/graphics';
import type { ByteWriter } from '../writing/byte-writer.ts';
import { type CellWriter, NO_LIMIT } from '../writing/cell-writer.ts';
import { Contest } from '../writing/contest.ts';
import type { Pen } from '../writing/pen.ts';
import type { RowChange } from '../writing/row-change.ts';
import { blankRow, type Row } from '../writing/rows.ts';
import { type Band, BandFinder } from './bands.ts';
import { Calm, Rests } from './rests.ts';
import { RowSender } from './row-sender.ts';

/** If more than one row in so many has slid, a camera is moving, and may turn up or down at any time. */
const MOVING_SHARE = 10;

/** Sends a frame by moving what the terminal already shows, and then repairing the difference. */
export class MotionSender {
  private readonly bands: BandFinder;
  private readonly rows: RowSender;
  private readonly contest: Contest;
  private readonly rests: Rests;
  private readonly calm: Calm;
  /** In this frame: how many rows have slid in place, and whether any band has scrolled. */
  private slidRows = 0;
  private hasScrolled = false;
  private readonly quietTry: Contest;
  private readonly blank: Row;
  /** For each row, the slide that paid when it was sent in place, and when it was scrolled first. */
  private readonly steps: Int32Array;
  private readonly scrolledSteps: Int32Array;

  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
    private readonly writer: CellWriter,
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
    private readonly changes: readonly RowChange[],
    seamless: boolean,
  ) {
    const columns = wanted[0].length / CELL;
    this.blank = blankRow(columns);
    this.steps = new Int32Array(wanted.length);
    this.scrolledSteps = new Int32Array(wanted.length);
    this.bands = new BandFinder(wanted, shown, changes);
    this.rows = new RowSender(out, pen, writer, wanted, shown, changes, seamless);
    this.rests = new Rests(columns, wanted.length);
    this.calm = new Calm(columns, wanted.length);
    this.quietTry = new Contest(out, pen);
    this.contest = new Contest(out, pen);
  }

  send(): void {
    const { changes, calm, rests } = this;
    this.slidRows = 0;
    this.hasScrolled = false;
    const isCalm = calm.holds(changes);
    rests.beginFrame(isCalm, calm.isSurge);
    if (isCalm) this.sendPlain(0, changes.length);
    else this.sendBands(0, changes.length);
    calm.note(this.hasScrolled || this.slidRows * MOVING_SHARE > changes.length);
  }

  /** Sends the rows from `from` up to `to`. Above and below a band there may be others, at other speeds. */
  private sendBands(from: number, to: number): void {
    const band = this.bands.find(from, to);
    if (!band) {
      this.sendPlain(from, to);
      return;
    }
    const { contest } = this;
    this.sendBands(from, band.top);
    contest.begin();
    this.sendScrolled(band);
    const limit = contest.challenge(1);
    this.sendInPlace(band.top, band.bottom, limit);
    const hasPaid = this.out.length > limit;
    this.hasScrolled ||= hasPaid;
    this.guessNext(band.top, band.bottom, hasPaid ? band.down : 0);
    contest.keepShorter();
    this.sendBands(band.bottom, to);
  }

  private sendPlain(from: number, to: number): void {
    this.sendInPlace(from, to, NO_LIMIT);
    this.guessNext(from, to, 0);
  }

  private sendScrolled({ top, bottom, down, movesSideways }: Band): void {
    const { writer, wanted, scrolledSteps } = this;
    this.pen.scroll(top, bottom, down);
    for (let row = top; row < bottom; row++) {
      const change = this.changes[row];
      scrolledSteps[row] = 0;
      if (row + down < top || row + down >= bottom) writer.write(row, wanted[row], this.blank, NO_LIMIT);
      else if (change.hasMoved(0, down) && (!movesSideways || change.count === 0))
        writer.writeChange(row, wanted[row], this.shown[row + down], down, change, NO_LIMIT);
      else if (this.rows.send(row, down)) scrolledSteps[row] = this.rows.step;
    }
  }

  private sendInPlace(from: number, to: number, limit: number): void {
    const { out, rests, steps } = this;
    for (let row = from; row < to && out.length <= limit; row++) {
      if (!this.changes[row].isChanged) continue;
      const start = out.length;
      const hasPaid = !this.sendWithin(row, rests.allowance(row)) && this.rows.send(row, 0);
      steps[row] = hasPaid ? this.rows.step : 0;
      if (hasPaid) this.slidRows++;
      rests.note(row, out.length - start, hasPaid);
    }
  }

  /** A row that stood still keeps its guess, as a slow layer moves only in some frames. */
  private guessNext(top: number, bottom: number, down: number): void {
    for (let row = top; row < bottom; row++) {
      const change = this.changes[row];
      if (!change.isChanged) continue;
      const wasOpened = row + down < top || row + down >= bottom;
      change.down = wasOpened ? 0 : down;
      change.across = wasOpened ? 0 : (down === 0 ? this.steps : this.scrolledSteps)[row];
    }
  }

  /** Sends a row with no search for motion, unless that takes more than `allowance` bytes. */
  private sendWithin(row: number, allowance: number): boolean {
    if (allowance === 0) return false;
    this.quietTry.begin();
    const fits = this.writer.writeChange(
      row,
      this.wanted[row],
      this.shown[row],
      0,
      this.changes[row],
      this.out.length + allowance,
    );
    if (!fits) this.quietTry.restart();
    return fits;
  }
}
