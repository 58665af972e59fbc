import { CELL, TAIL } from '@ttycade/graphics';
import type { Pen } from '../writing/pen.ts';
import { alike, DAMAGED, makeRow, type Row } from '../writing/rows.ts';
import { isBlock } from '../writing/stains.ts';

const DELETE_CHARACTERS = 'P';
const INSERT_CHARACTERS = '@';

/**
 * Moves spans of a row sideways on the terminal, by deleting cells at one end of a span and inserting as many at
 * the other. What lies beyond, such as a border, ends where it began, so no margins are needed.
 */
export class Slider {
  /** What the terminal's row holds after the slides so far. */
  readonly result: Row;
  private shown: Row;
  private row = 0;

  constructor(
    private readonly pen: Pen,
    columns: number,
    private readonly seamless: boolean,
  ) {
    this.result = makeRow(columns);
    this.shown = this.result;
  }

  /** Starts on a row, in which the terminal has `shown`. */
  begin(row: number, shown: Row): void {
    this.row = row;
    this.shown = shown;
    this.result.set(shown);
  }

  /** Slides all of a row's changes, which lie from index `first` up to `last`, and tells whether that took the whole row. */
  slideAll(wanted: Row, first: number, last: number, across: number): boolean {
    const { shown } = this;
    // The row's start is the cheapest place to reach, and at its end one of the two sequences is not needed.
    const start = suits(wanted, shown, 0, first, across) ? 0 : first;
    const end = suits(wanted, shown, last, shown.length, across) ? shown.length : last;
    this.slide(start, end, across);
    return end - start === shown.length;
  }

  /** Slides a whole row that parts no wide character by some cells, and keeps no `result`. */
  slideRow(row: number, cells: number): void {
    this.pen.edit(0, row, Math.abs(cells), cells > 0 ? DELETE_CHARACTERS : INSERT_CHARACTERS);
  }

  /** Gives the cells from index `start` up to `end` what lies `across` further on. Spans must not overlap. */
  slide(start: number, end: number, across: number): void {
    const { pen, result, shown, row } = this;
    const size = Math.abs(across);
    const lost = across > 0 ? start : end - size;
    const opened = across > 0 ? end - size : start;
    const cut = across > 0 ? start + size : lost;
    if (end - start <= size || partsWide(shown, start) || partsWide(shown, cut) || partsWide(shown, end)) return;
    if (lost + size < shown.length) pen.edit(lost / CELL, row, size / CELL, DELETE_CHARACTERS);
    if (opened + size < shown.length) pen.edit(opened / CELL, row, size / CELL, INSERT_CHARACTERS);

    if (across > 0) result.copyWithin(start, cut, end);
    else result.copyWithin(start + size, start, cut);
    // Opened cells take the current background on some terminals and the default on others, so all are painted.
    for (let at = opened; at < opened + size; at += CELL) result[at] = DAMAGED;
    if (this.seamless) this.markSeams(start, end, across);
  }

  /** Where two cells were parted, each may keep a sliver of the other's block. */
  private markSeams(start: number, end: number, across: number): void {
    const { result, shown } = this;
    const stain = (at: number, neighbour: number): void => {
      if (at >= 0 && at < shown.length && isBlock(shown[neighbour])) result[at] = DAMAGED;
    };
    stain(start - CELL, start);
    stain(end, end - CELL);
    if (across > 0) stain(start, start + across - CELL);
    else stain(end - CELL, end + across);
    if (across > 0 && end < shown.length) stain(end - across - CELL, end);
    if (across < 0 && start > 0) stain(start - across, start - CELL);
  }
}

/** Whether the unchanged cells between two indexes would be just as right if they slid too. */
function suits(wanted: Row, shown: Row, start: number, end: number, across: number): boolean {
  const last = Math.min(end, shown.length - across);
  for (let at = Math.max(start, -across); at < last; at += CELL) {
    if (!alike(wanted, at, shown, at + across)) return false;
  }
  return true;
}

/** Terminals differ on what is left of a wide character that is cut in two. */
function partsWide(shown: Row, at: number): boolean {
  return at < shown.length && shown[at] === TAIL;
}
