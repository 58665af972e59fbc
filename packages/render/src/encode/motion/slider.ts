import { CELL, TAIL } from '../../cells/cell.ts';
import type { Pen } from '../pen.ts';
import { alike, DAMAGED, type Row } from '../rows.ts';
import { isBlock } from '../stains.ts';

const DELETE_CHARACTERS = 'P';
const INSERT_CHARACTERS = '@';

/**
 * Moves part of a row sideways on the terminal, by deleting cells at one end of the part and inserting as many at
 * the other. What lies beyond, such as a border, ends where it began, so no margins are needed.
 */
export class Slider {
  /** After `slide`: what the terminal's row holds. */
  readonly result: Row;

  constructor(
    private readonly pen: Pen,
    columns: number,
    private readonly seamless: boolean,
  ) {
    this.result = new Int32Array(columns * CELL);
  }

  /** Gives the cells from index `first` up to `last` what lies `across` further on. False if that cannot be done. */
  slide(row: number, wanted: Row, shown: Row, first: number, last: number, across: number): boolean {
    const size = Math.abs(across);
    // The row's start is the cheapest place to reach, and at its end one of the two sequences is not needed.
    const start = suits(wanted, shown, 0, first, across) ? 0 : first;
    const end = suits(wanted, shown, last, shown.length, across) ? shown.length : last;
    const lost = across > 0 ? start : end - size;
    const opened = across > 0 ? end - size : start;
    if (end - start <= size) return false;
    if (partsWide(shown, start) || partsWide(shown, end) || partsWide(shown, across > 0 ? start + size : lost)) {
      return false;
    }
    if (lost + size < shown.length) this.pen.edit(lost / CELL, row, size / CELL, DELETE_CHARACTERS);
    if (opened + size < shown.length) this.pen.edit(opened / CELL, row, size / CELL, INSERT_CHARACTERS);

    const { result } = this;
    result.set(shown);
    if (across > 0) result.copyWithin(start, start + size, end);
    else result.copyWithin(start + size, start, end - size);
    // Opened cells take the current background on some terminals and the default on others, so all are painted.
    for (let at = opened; at < opened + size; at += CELL) result[at] = DAMAGED;
    if (this.seamless) this.markSeams(shown, start, end, across);
    return true;
  }

  /** Where two cells were parted, each may keep a sliver of the other's block. */
  private markSeams(shown: Row, start: number, end: number, across: number): void {
    const { result } = this;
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
