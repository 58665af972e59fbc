import { type Bitmap, CELL } from '@ttycade/graphics';
import type { Composer, ModeSpec } from '@ttycade/render';
import { sameBytes } from '../writing/same-bytes.ts';
import type { Encoder } from './encoder.ts';
import { type RowWatcher, splitBytes } from './row-watcher.ts';

/** A guess is worth checking if one row in so many followed it in the last frame. */
const LEAST_SHARE = 3;

/**
 * Spares the composing of rows that go on moving as they did. It moves the last frame's pixels once more, and where
 * a row then matches, moves its cells too: copying and comparing are native, and far faster than composing.
 */
export class Follower {
  private readonly guess: Uint32Array;
  private readonly guessRows: Uint8Array[];
  private readonly liveRows: Uint8Array[];
  /** For each row, whether the guess holds the pixels of cells that can be reused. */
  private readonly guessed: Uint8Array;

  constructor(
    private readonly pixels: Bitmap,
    private readonly mode: ModeSpec,
    private readonly composer: Composer,
    private readonly encoder: Encoder,
  ) {
    const rows = encoder.wanted.length;
    this.guess = new Uint32Array(pixels.words.length);
    this.guessRows = splitBytes(this.guess, rows);
    this.liveRows = splitBytes(pixels.words, rows);
    this.guessed = new Uint8Array(rows);
  }

  /** Makes the guess, and tells whether there is one. The watchers must still hold the last frame. */
  predict(lastPixels: RowWatcher, lastText: RowWatcher): boolean {
    const { guess, guessed, mode } = this;
    const { across, down, lead } = this.encoder.trend;
    if (lead === 0 || lead * LEAST_SHARE < guessed.length) return false;
    const offset = down * mode.height * this.pixels.width + (across / CELL) * mode.width;
    const last = new Uint32Array(lastPixels.copy.buffer);
    if (offset > 0) guess.set(last.subarray(offset));
    else guess.set(last.subarray(0, last.length + offset), -offset);
    for (let row = 0, from = down; row < guessed.length; row++, from++) {
      guessed[row] = from >= 0 && from < guessed.length && lastText.isEmpty(from) ? 1 : 0;
    }
    return true;
  }

  /** Makes the cells of a row with no text, if it has moved as `predict` guessed, and tells whether it has. */
  follow(row: number): boolean {
    if (!this.guessed[row]) return false;
    const { wanted, shown, trend } = this.encoder;
    const { across, down } = trend;
    const cells = wanted[row];
    const start = across > 0 ? cells.length - across : 0;
    const end = start + Math.abs(across);
    this.admit(row, start, end);
    if (!sameBytes(this.liveRows[row], this.guessRows[row])) return false;
    if (down !== 0) cells.set(shown[row + down]);
    if (across !== 0) cells.copyWithin(Math.max(0, -across), Math.max(0, across));
    this.composer.composeSpan(cells, row, start, end);
    return true;
  }

  /** Cells that come in at the edge cannot be guessed, so their pixels are made to match. */
  private admit(row: number, start: number, end: number): void {
    const { guess, mode } = this;
    const { words, width } = this.pixels;
    const left = ((start / CELL) | 0) * mode.width;
    const right = ((end / CELL) | 0) * mode.width;
    for (let y = row * mode.height; y < (row + 1) * mode.height; y++) {
      for (let at = y * width + left; at < y * width + right; at++) guess[at] = words[at];
    }
  }
}
