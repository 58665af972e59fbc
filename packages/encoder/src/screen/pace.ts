import type { ModeSpec } from '@ttycade/render';
import type { RowChange } from '../writing/row-change.ts';
import type { PixelRow } from './pixel-rows.ts';

const SAMPLES = 32;
const MOST_MISSES = 2;
/** In a frame. A picture in which none fits must not pay for a search in every row. */
const MOST_SEARCHES = 4;

/** Follows a camera that speeds up or slows down: where one row's guess is off by a cell, so are those like it below. */
export class Pace {
  private searches = 0;
  private wrongAcross = 0;
  private wrongDown = 0;
  private across = 0;
  private down = 0;

  constructor(
    private readonly live: readonly PixelRow[],
    private readonly last: readonly PixelRow[],
    private readonly mode: ModeSpec,
  ) {}

  beginFrame(): void {
    this.searches = this.wrongAcross = this.wrongDown = this.across = this.down = 0;
  }

  correct(row: number, change: RowChange): void {
    if (change.across !== this.wrongAcross || change.down !== this.wrongDown || !this.last[row + this.down]) return;
    change.across = this.across;
    change.down = this.down;
  }

  /** Tries the steps next to a guess that has failed. A row that did not slide is not taken to have begun. */
  learn(row: number, { across, down, columns }: RowChange): void {
    if ((across === 0 && down === 0) || this.searches++ >= MOST_SEARCHES) return;
    const reach = across === 0 || Math.abs(across) + 2 >= columns.length ? 0 : 1;
    let fewest = Math.min(MOST_MISSES + 1, this.misses(row, across, down, columns.length));
    for (let y = down - 1; y <= down + 1; y++) {
      for (let x = across - reach; x <= across + reach && this.last[row + y]; x++) {
        const misses = this.misses(row, x, y, columns.length);
        if (misses >= fewest) continue;
        fewest = misses;
        [this.wrongAcross, this.wrongDown, this.across, this.down] = [across, down, x, y];
      }
    }
  }

  private misses(row: number, across: number, down: number, columns: number): number {
    const { width } = this.mode;
    const [live, last] = [this.live[row].words, this.last[row + down].words];
    const span = columns - Math.abs(across);
    let misses = 0;
    for (let sample = 0; sample < SAMPLES; sample++) {
      const column = Math.max(0, -across) + (((sample * span) / SAMPLES) | 0);
      if (live[column * width] !== last[(column + across) * width]) misses++;
    }
    return misses;
  }
}
