import type { ByteWriter } from '../byte-writer.ts';
import { type CellWriter, NO_LIMIT } from '../cell-writer.ts';
import { Contest } from '../contest.ts';
import type { Pen } from '../pen.ts';
import { endOfChanges, nextChange, type Row } from '../rows.ts';
import { Landmarks } from './landmarks.ts';
import type { Slider } from './slider.ts';

const LANDMARKS = 6;
/** These few are enough to tell that a row moves as the last one did. */
const FIRST_LANDMARKS = 2;
/** A slide that saves less than this factor is kept, but counts as a failure: sprites often line up by chance. */
const CLEAR_GAIN = 1.5;
/** A row in which sliding keeps failing is tried once in this many frames. */
const RETRY_EVERY = 16;
const FAILURES_BEFORE_REST = 3;
/** A resting row is tried at once if it costs twice as much as it did, and this many bytes more. */
const SURGE = 64;

/** Sends a row, first sliding it sideways where that saves bytes. Each row has its own speed, as layers do. */
export class RowSender {
  private readonly landmarks: Landmarks;
  private readonly contest: Contest;
  /** For each row, the frames since sliding last paid, and its recent cost in bytes. */
  private readonly failures: Int32Array;
  private readonly costs: Int32Array;

  constructor(
    private readonly out: ByteWriter,
    pen: Pen,
    private readonly writer: CellWriter,
    private readonly slider: Slider,
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
  ) {
    this.landmarks = new Landmarks(wanted, shown);
    this.contest = new Contest(out, pen);
    this.failures = new Int32Array(wanted.length);
    this.costs = new Int32Array(wanted.length);
  }

  /** Sends a row that has not been scrolled. */
  send(row: number): void {
    const { out, failures, costs } = this;
    const start = out.length;
    if (this.isResting(row) && this.sendIfQuiet(row)) failures[row]++;
    else if (this.sendFrom(row, 0)) failures[row] = 0;
    else if (out.length > start) failures[row]++;
    // The cost fades slowly, so that a row which alternates between cheap and dear does not surge every time.
    costs[row] = Math.max(out.length - start, costs[row] - (costs[row] >> 3));
  }

  /** Sends a row over what the last frame had `down` rows below it, and tells whether sliding clearly paid. */
  sendFrom(row: number, down: number): boolean {
    const { contest, writer } = this;
    const wanted = this.wanted[row];
    const shown = this.shown[row + down];
    const first = nextChange(wanted, shown, 0);
    if (first === wanted.length) return false;
    contest.beginFirst();
    if (!this.slide(row, down, first)) {
      writer.write(row, wanted, shown, NO_LIMIT);
      return false;
    }
    writer.write(row, wanted, this.slider.result, NO_LIMIT);
    const isClose = writer.write(row, wanted, shown, contest.beginSecond(CLEAR_GAIN));
    contest.keepShorter();
    return !isClose;
  }

  /** Looking for motion in every row of every frame would slow the pictures that have none. */
  private isResting(row: number): boolean {
    const failures = this.failures[row];
    return failures >= FAILURES_BEFORE_REST && (failures + row) % RETRY_EVERY !== 0;
  }

  private sendIfQuiet(row: number): boolean {
    const limit = this.out.length + 2 * this.costs[row] + SURGE;
    this.contest.beginFirst();
    if (this.writer.write(row, this.wanted[row], this.shown[row], limit)) return true;
    this.contest.restart();
    return false;
  }

  private slide(row: number, down: number, first: number): boolean {
    const { landmarks } = this;
    const wanted = this.wanted[row];
    const shown = this.shown[row + down];
    const last = endOfChanges(wanted, shown);
    landmarks.clear();
    landmarks.collect(row, shown, first, last, FIRST_LANDMARKS);
    if (landmarks.votes(landmarks.across, down, FIRST_LANDMARKS) === 0) {
      landmarks.clear();
      landmarks.collect(row, shown, first, last, LANDMARKS);
      if (!landmarks.search(down, 0)) return false;
    }
    return landmarks.across !== 0 && this.slider.slide(row, wanted, shown, first, last, landmarks.across);
  }
}
