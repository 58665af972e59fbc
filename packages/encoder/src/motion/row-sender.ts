import { CELL } from '@ttycade/graphics';
import type { ByteWriter } from '../writing/byte-writer.ts';
import { type CellWriter, NO_LIMIT } from '../writing/cell-writer.ts';
import { Contest } from '../writing/contest.ts';
import type { Pen } from '../writing/pen.ts';
import type { RowChange } from '../writing/row-change.ts';
import { endOfChanges, nextChange, type Row } from '../writing/rows.ts';
import { Landmarks } from './landmarks.ts';
import { Slider } from './slider.ts';
import { SpanPlanner } from './spans.ts';

const LANDMARKS = 6;
/** These few are enough to tell that a row moves as the last one did. */
const FIRST_LANDMARKS = 2;
/** A slide that saves less than this factor may have met several layers, or sprites that line up by chance. */
const CLEAR_GAIN = 2;
/** A row of fewer bytes has too little to gain from a second slide. */
const WORTH_DIVIDING = 80;

/** Sends a row in the shortest of three ways: slid as a whole, slid in spans, or left in place. */
export class RowSender {
  /** After `send`: the cells by which the whole row slid, if that clearly paid, and otherwise 0. */
  step = 0;
  private readonly landmarks: Landmarks;
  private readonly otherLayer: Landmarks;
  private readonly slider: Slider;
  private readonly planner: SpanPlanner;
  private readonly contest: Contest;

  constructor(
    out: ByteWriter,
    pen: Pen,
    private readonly writer: CellWriter,
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
    private readonly changes: readonly RowChange[],
    private readonly seamless: boolean,
  ) {
    const columns = wanted[0].length / CELL;
    this.landmarks = new Landmarks(wanted, shown);
    this.otherLayer = new Landmarks(wanted, shown);
    this.slider = new Slider(pen, columns, seamless);
    this.planner = new SpanPlanner(columns);
    this.contest = new Contest(out, pen);
  }

  /** Sends a row over what the last frame had `down` rows below it, and tells whether sliding clearly paid. */
  send(row: number, down: number): boolean {
    const { contest, writer, slider } = this;
    const change = this.changes[row];
    const wanted = this.wanted[row];
    const shown = this.shown[row + down];
    this.step = 0;
    if (this.fitsGuess(change, down) && this.sendAsGuessed(row, change)) return true;
    const first = nextChange(wanted, shown, 0);
    if (first === wanted.length) return false;
    const last = endOfChanges(wanted, shown);
    const across = this.findStep(row, down, first, last);
    if (across === 0) {
      writer.write(row, wanted, shown, NO_LIMIT, first, last);
      return false;
    }
    contest.begin();
    slider.begin(row, shown);
    const isWhole = slider.slideAll(wanted, first, last, across);
    writer.write(row, wanted, slider.result, NO_LIMIT);
    const isClose = writer.write(row, wanted, shown, contest.challenge(CLEAR_GAIN), first, last);
    if (contest.keepShorter() >= WORTH_DIVIDING && isClose) this.trySpans(row, down, first, last);
    if (isWhole && !isClose) this.step = across / CELL;
    return !isClose;
  }

  private fitsGuess(change: RowChange, down: number): boolean {
    // A slide leaves seams to be mended, which only the slider's `result` shows.
    return change.across !== 0 && !this.seamless && change.hasMoved(change.across, down);
  }

  /** Slides a row with no search, and paints the listed cells. Takes that back unless it clearly pays. */
  private sendAsGuessed(row: number, { across, down, columns, count }: RowChange): boolean {
    const { contest, writer } = this;
    const wanted = this.wanted[row];
    contest.begin();
    this.slider.slideRow(row, across);
    writer.writeListed(row, wanted, columns, count, NO_LIMIT);
    // Where a row has only moved, no other way could save more than a few bytes.
    if (count > Math.abs(across)) {
      if (writer.write(row, wanted, this.shown[row + down], contest.challenge(CLEAR_GAIN))) {
        contest.restart();
        return false;
      }
      contest.keepShorter();
    }
    this.step = across;
    return true;
  }

  private findStep(row: number, down: number, first: number, last: number): number {
    const { landmarks } = this;
    const shown = this.shown[row + down];
    landmarks.clear();
    landmarks.collect(row, shown, first, last, FIRST_LANDMARKS);
    if (landmarks.across !== 0 && landmarks.votes(landmarks.across, down, FIRST_LANDMARKS) > 0) return landmarks.across;
    landmarks.clear();
    landmarks.collect(row, shown, first, last, LANDMARKS);
    return landmarks.search(down, 0) ? landmarks.across : 0;
  }

  private trySpans(row: number, down: number, first: number, last: number): void {
    const { contest, slider, otherLayer, landmarks } = this;
    const wanted = this.wanted[row];
    const shown = this.shown[row + down];
    // What the whole slide left wrong belongs to another layer.
    otherLayer.clear();
    otherLayer.collect(row, slider.result, first, last, LANDMARKS);
    const other = otherLayer.search(down, 0) ? otherLayer.across : 0;
    const spans = this.planner.plan(wanted, shown, first, last, landmarks.across, other);
    if (spans.length === 0) return;
    const limit = contest.challenge(1);
    slider.begin(row, shown);
    for (const { start, end, across } of spans) slider.slide(start, end, across);
    this.writer.write(row, wanted, slider.result, limit);
    contest.keepShorter();
  }
}
