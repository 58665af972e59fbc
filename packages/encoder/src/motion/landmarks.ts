import { BACKGROUND, CELL } from '@ttycade/graphics';
import { alike, nextChange, type Row } from '../writing/rows.ts';

/** The longest sideways step that is looked for, in cells or as a share of a row: a magnified game takes long steps. */
const REACH = 16;
const REACH_SHARE = 1 / 8;
const MOST_LANDMARKS = 16;
/** How many landmarks are looked for in the last frame. The rest only vote on what those find. */
const SCOUTS = 3;

/** 0, 1, -1, 2, -2 and so on, so that of two equally good steps up or down the shorter is met first. */
const outward = (step: number): number => (step & 1 ? (step + 1) >> 1 : -(step >> 1) | 0);

/**
 * Finds how a picture has moved from a few of its cells, since comparing all at every offset would take far longer
 * than sending them. A landmark is a changed cell together with its left neighbour, at an edge where there is one.
 */
export class Landmarks {
  /** After `search`: where the last frame had what is wanted, as a distance between indexes and in rows. */
  across = 0;
  down = 0;
  count = 0;
  private found = false;
  /** As a distance between indexes. */
  private readonly reach: number;
  private readonly rows = new Int32Array(MOST_LANDMARKS);
  private readonly places = new Int32Array(MOST_LANDMARKS);

  constructor(
    private readonly wanted: readonly Row[],
    private readonly shown: readonly Row[],
  ) {
    this.reach = Math.max(REACH, Math.floor((wanted[0].length / CELL) * REACH_SHARE)) * CELL;
  }

  clear(): void {
    this.count = 0;
  }

  /** Adds up to `most` landmarks where a row differs from `before`, spread between two indexes. */
  collect(row: number, before: Row, start: number, end: number, most: number): void {
    const wanted = this.wanted[row];
    const spacing = (((end - start) / (most * CELL)) | 0) * CELL;
    for (let taken = 0, at = 0; taken < most; taken++) {
      at = nextChange(wanted, before, Math.max(at + CELL, start + taken * spacing));
      if (at >= end) return;
      at = edgeNear(wanted, at, this.reach);
      this.rows[this.count] = row;
      this.places[this.count++] = at;
    }
  }

  /** Looks for a motion that a third of the landmarks share, within `reach` rows of `down`. */
  search(down: number, reach: number): boolean {
    const { count } = this;
    if (count < 2) return false;
    // Motion tends to go on, from row to row and from frame to frame.
    if (reach === 0) this.down = down;
    if (this.votes(this.across, this.down, count - (count >> 2)) > 0) return true;
    let needed = Math.max(2, Math.ceil(count / 3));
    this.found = false;
    for (let scout = 0; scout < SCOUTS && needed <= count; scout++) {
      const landmark = (((2 * scout + 1) * count) / (2 * SCOUTS)) | 0;
      for (let step = 0; step <= 2 * reach; step++) needed = this.scan(landmark, down + outward(step), needed);
    }
    return this.found;
  }

  /** How many landmarks have moved so, or 0 if fewer than `needed` have. */
  votes(across: number, down: number, needed: number): number {
    let votes = this.count;
    for (let landmark = 0; landmark < this.count && votes >= needed; landmark++) {
      if (!this.hasMoved(landmark, across, down)) votes--;
    }
    return votes >= needed ? votes : 0;
  }

  /** Tries each place in one row where a landmark was, and returns the votes needed to beat the best so far. */
  private scan(landmark: number, down: number, toWin: number): number {
    const row = this.rows[landmark];
    if (row + down < 0 || row + down >= this.shown.length) return toWin;
    const wanted = this.wanted[row];
    const shown = this.shown[row + down];
    const at = this.places[landmark];
    const background = wanted[at + BACKGROUND];
    const backgroundBefore = wanted[at - CELL + BACKGROUND];
    const last = Math.min(at + this.reach, shown.length - CELL);
    let needed = toWin;
    for (let from = Math.max(CELL, at - this.reach); from <= last; from += CELL) {
      // Most places fail on these two numbers, at a third of the cost of comparing both cells.
      if (shown[from + BACKGROUND] !== background || shown[from - CELL + BACKGROUND] !== backgroundBefore) continue;
      if (isPairAt(wanted, at, shown, from)) needed = this.consider(from - at, down, needed);
    }
    return needed;
  }

  /** Of two motions with as many votes, as a repeating pattern gives, the shorter leaves less to paint. */
  private consider(across: number, down: number, needed: number): number {
    const isShorter = this.found && down === this.down && Math.abs(across) < Math.abs(this.across);
    const votes = this.votes(across, down, isShorter ? needed - 1 : needed);
    if (votes === 0) return needed;
    this.across = across;
    this.down = down;
    this.found = true;
    return votes + 1;
  }

  private hasMoved(landmark: number, across: number, down: number): boolean {
    const row = this.rows[landmark];
    const at = this.places[landmark];
    if (row + down < 0 || row + down >= this.shown.length) return false;
    return isPairAt(this.wanted[row], at, this.shown[row + down], at + across);
  }
}

function isPairAt(wanted: Row, at: number, shown: Row, from: number): boolean {
  if (from < CELL || from >= shown.length) return false;
  return alike(wanted, at, shown, from) && alike(wanted, at - CELL, shown, from - CELL);
}

/** A cell inside a flat run would match anywhere along it. An edge that moved is within a step of the change. */
function edgeNear(wanted: Row, from: number, reach: number): number {
  const end = Math.min(wanted.length, from + reach + CELL);
  for (let at = from; at < end; at += CELL) if (!alike(wanted, at, wanted, at - CELL)) return at;
  return from;
}
