import { CELL } from '@ttycade/graphics';
import type { RowChange } from '../writing/row-change.ts';
import { endOfChanges, nextChange, type Row } from '../writing/rows.ts';
import { sameBytes } from '../writing/same-bytes.ts';
import { Landmarks } from './landmarks.ts';

/** The longest step up or down that is looked for, in rows and, where that is more, as a share of all. */
const REACH = 8;
const REACH_SHARE = 1 / 5;
const SAMPLES = 12;
const ROWS_TO_AGREE = 3;
const LANDMARKS_IN_A_ROW = 6;

/** The rows from `top` up to `bottom`, in which each wants what the last frame had `down` rows below it. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly down: number;
  readonly movesSideways: boolean;
}

/** Finds rows that have moved up or down together, whether or not they have also moved sideways. */
export class BandFinder {
  private readonly landmarks: Landmarks;
  private readonly inRow: Landmarks;

  constructor(
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
    private readonly changes: readonly RowChange[],
  ) {
    this.landmarks = new Landmarks(wanted, shown);
    this.inRow = new Landmarks(wanted, shown);
  }

  /** The band that most of the change from row `from` up to `to` belongs to. Rows that stay, such as a HUD, are left out. */
  find(from: number, to: number): Band | undefined {
    const { changes } = this;
    let start = from;
    let end = to;
    while (start < end && !changes[start].isChanged) start++;
    while (start < end && !changes[end - 1].isChanged) end--;
    if (end - start < 2) return undefined;
    this.sample(start, end);
    const reach = Math.max(REACH, Math.floor(changes.length * REACH_SHARE));
    if (!this.landmarks.search(0, Math.min(reach, end - start - 1))) return undefined;
    const { down } = this.landmarks;
    if (down === 0) return undefined;

    let first = Math.max(start, from - down);
    let last = Math.min(end, to - down) - 1;
    while (first <= last && !this.startsBand(first, 1, last)) first++;
    while (first < last && !this.startsBand(last, -1, first)) last--;
    if (first > last) return undefined;
    return {
      top: first + Math.min(0, down),
      bottom: last + 1 + Math.max(0, down),
      down,
      movesSideways: this.landmarks.across !== 0,
    };
  }

  private sample(start: number, end: number): void {
    const { landmarks } = this;
    landmarks.clear();
    for (let sample = 0; sample < SAMPLES; sample++) {
      const row = start + ((((2 * sample + 1) * (end - start)) / (2 * SAMPLES)) | 0);
      if (!this.changes[row].isChanged) continue;
      const shown = this.shown[row];
      const first = nextChange(this.wanted[row], shown, 0);
      const last = endOfChanges(this.wanted[row], shown);
      if (first >= last) continue;
      // A stride of five scatters the samples over the width, so that no one object gets them all.
      const share = (((sample * 5) % SAMPLES) + 0.5) / SAMPLES;
      landmarks.collect(row, shown, first + (((share * (last - first)) / CELL) | 0) * CELL, last, 1);
    }
  }

  /** One row may follow by chance, as tiles repeat, so those further in must too. */
  private startsBand(row: number, inward: number, farEnd: number): boolean {
    const depth = Math.min(ROWS_TO_AGREE - 1, Math.abs(farEnd - row));
    const { down } = this.landmarks;
    if (this.lead(row, down) <= 0) return false;
    for (let step = 1; step <= depth; step++) if (this.lead(row + step * inward, down) < 0) return false;
    return true;
  }

  /** 1 if a row is most like the one `down` from it, at any sideways offset; 0 if it has not changed; otherwise -1. */
  private lead(row: number, down: number): number {
    const { inRow } = this;
    const shown = this.shown[row];
    const first = nextChange(this.wanted[row], shown, 0);
    if (first === shown.length) return 0;
    if (sameBytes(this.wanted[row].bytes, this.shown[row + down].bytes)) return 1;
    inRow.clear();
    inRow.collect(row, shown, first, endOfChanges(this.wanted[row], shown), LANDMARKS_IN_A_ROW);
    const votes = this.bestVotes(down);
    return votes === inRow.count || (2 * votes >= inRow.count && votes > this.bestVotes(0)) ? 1 : -1;
  }

  private bestVotes(down: number): number {
    const { inRow } = this;
    inRow.across = this.landmarks.across;
    return inRow.search(down, 0) ? inRow.votes(inRow.across, down, 0) : 0;
  }
}
