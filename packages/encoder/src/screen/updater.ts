import { type Bitmap, CELL } from '@ttycade/graphics';
import type { Composer, ModeSpec } from '@ttycade/render';
import type { RowChange } from '../writing/row-change.ts';
import { DAMAGED, type Row } from '../writing/rows.ts';
import { sameBytes } from '../writing/same-bytes.ts';
import { Pace } from './pace.ts';
import { listDifferences, type PixelRow, splitPixels } from './pixel-rows.ts';

/**
 * Composes only the cells whose pixels have changed. A row is guessed to move as it last did: its old pixels and
 * cells are moved alike, natively, so a wrong guess costs time and never a wrong cell.
 */
export class Updater {
  private readonly last: Uint32Array;
  private readonly lastBytes: Uint8Array;
  private readonly liveBytes: Uint8Array;
  private readonly lastRows: PixelRow[];
  private readonly liveRows: PixelRow[];
  private readonly moved: PixelRow;
  private readonly pace: Pace;

  constructor(
    private readonly pixels: Bitmap,
    private readonly mode: ModeSpec,
    private readonly composer: Composer,
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
  ) {
    const { words, width } = pixels;
    this.last = new Uint32Array(words.length);
    this.lastBytes = new Uint8Array(this.last.buffer);
    this.liveBytes = new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
    this.lastRows = splitPixels(this.last, width, wanted.length);
    this.liveRows = splitPixels(words, width, wanted.length);
    [this.moved] = splitPixels(new Uint32Array(width * mode.height), width, 1);
    this.pace = new Pace(this.liveRows, this.lastRows, mode);
  }

  /** Marks the rows whose pixels differ from those last kept. Callers write to the memory directly, so all are read. */
  markChanges(changes: readonly RowChange[]): void {
    this.pace.beginFrame();
    if (sameBytes(this.liveBytes, this.lastBytes)) return;
    for (let row = 0; row < changes.length; row++) {
      changes[row].isChanged ||= !sameBytes(this.liveRows[row].bytes, this.lastRows[row].bytes);
    }
  }

  keep(): void {
    this.last.set(this.pixels.words);
  }

  /** Brings a row up to date and lists what changed, unless it or the row that it came from is marked in `hasText`. */
  update(row: number, change: RowChange, hasText: Uint8Array): boolean {
    this.pace.correct(row, change);
    const { across, down, columns } = change;
    if (hasText[row] || hasText[row + down]) return false;
    const cells = this.wanted[row];
    const live = this.liveRows[row];
    let before = this.lastRows[row + down];
    if (down !== 0) cells.set(this.shown[row + down]);
    if (across !== 0) before = this.slide(cells, before, live, across);
    const hasOnlyMoved = (across !== 0 || down !== 0) && sameBytes(live.bytes, before.bytes);
    let count = hasOnlyMoved ? 0 : listDifferences(live, before, this.mode, columns);
    if (across !== 0) count = listOpened(columns, count, across);
    change.count = this.composer.composeListed(cells, row, columns, count);
    if (!change.hasMoved(across, down)) this.pace.learn(row, change);
    return true;
  }

  /** The cells that come in at the edge cannot be guessed, so their pixels are made to match, and they are listed apart. */
  private slide(cells: Row, before: PixelRow, live: PixelRow, across: number): PixelRow {
    const { width } = this.pixels;
    const { words } = this.moved;
    const size = Math.abs(across);
    const step = across * this.mode.width;
    words.set(before.words);
    words.copyWithin(Math.max(0, -step), Math.max(0, step));
    for (let start = step > 0 ? width - step : 0; start < words.length; start += width) {
      for (let at = start; at < start + Math.abs(step); at++) words[at] = live.words[at];
    }
    cells.copyWithin(Math.max(0, -across) * CELL, Math.max(0, across) * CELL);
    const opened = across > 0 ? cells.length - size * CELL : 0;
    for (let cell = 0; cell < size; cell++) cells[opened + cell * CELL] = DAMAGED;
    return this.moved;
  }
}

/** Adds the columns that a slide opens to a list, which may hold one of them as the other half of a pair. */
function listOpened(list: Uint16Array, count: number, across: number): number {
  if (across > 0) {
    let end = count > 0 && list[count - 1] >= list.length - across ? count - 1 : count;
    for (let column = list.length - across; column < list.length; column++) list[end++] = column;
    return end;
  }
  const skipped = count > 0 && list[0] < -across ? 1 : 0;
  if (count > 0) list.copyWithin(-across, skipped, count);
  for (let column = 0; column < -across; column++) list[column] = column;
  return count - skipped - across;
}
