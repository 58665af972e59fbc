import { anchorOf, BACKGROUND, CELL, MARKS, SPACE, TAIL } from '@ttycade/graphics';
import type { Stretcher } from './stretch-cells.ts';

const WORD = /[\p{L}\p{N}]/u;
/** No full stop, which is the floor of many maps. */
const PROSE = /[\p{L}\p{N} ,:'!?-]/u;

/**
 * Lays text out on a magnified picture. Shapes are stretched. A line of text keeps its size, and stays on the point
 * that it was aligned on. Gives, for each cell of the target that shows a letter, the column that the letter came from.
 */
export function magnifyText(cells: Stretcher): Map<number, number> {
  const { columns, rows } = cells.source;
  const letters = new Map<number, number>();
  for (let row = 0; row < rows; row++) {
    const first = row * columns;
    // Blanks that text was written over, as in a menu's highlight, go on behind it.
    let blank = -1;
    for (let start = first, end = first; start < first + columns; start = end) {
      end = start + 1;
      if (cells.code(start) === 0) blank = -1;
      else if (cells.isShape(start)) {
        cells.stretch(start);
        blank = -1;
      } else {
        end = endOfRun(cells, start, first);
        while (isBetweenWords(cells, start, end, first)) end = endOfRun(cells, end + 1, first);
        const isBlank = every(start, end, (cell) => cells.code(cell) === SPACE);
        for (let cell = start; cell < end; cell++) {
          if (cells.code(cell) === 0) continue;
          cells.restoreBox(cell);
          if (isBlank || isInPatch(cells, cell)) cells.blank(cell, cell);
          else if (blank >= 0) cells.blank(cell, blank);
        }
        if (end - start === 1) cells.thread(start);
        if (isBlank) blank = end - 1;
        else writeRun(cells, start, end, first, letters);
      }
    }
  }
  return letters;
}

function every(start: number, end: number, holds: (cell: number) => boolean): boolean {
  for (let cell = start; cell < end; cell++) if (!holds(cell)) return false;
  return true;
}

function isLetter(cells: Stretcher, cell: number): boolean {
  return WORD.test(textAt(cells, cell));
}

function textAt(cells: Stretcher, cell: number): string {
  const { source } = cells;
  const at = cells.code(cell) === TAIL ? cell - 1 : cell;
  return source.textOf(source.cells[at * CELL]);
}

/** Whether a cell's background is part of a larger patch of that colour, and not only a label's own. */
function isInPatch({ source: { cells, columns } }: Stretcher, cell: number): boolean {
  const at = cell * CELL + BACKGROUND;
  return cells[at] !== 0 && cells[at - columns * CELL] === cells[at] && cells[at + columns * CELL] === cells[at];
}

/** A run is what is left of one line of text, and of any words that were written on from it letter by letter. */
function endOfRun(cells: Stretcher, start: number, first: number): number {
  const anchorAt = (cell: number): number =>
    cells.code(cell) === TAIL ? anchorAt(cell - 1) : anchorOf(cells.mark(cell), cell - first);
  let end = start + 1;
  for (; end < first + cells.source.columns && cells.code(end) !== 0 && !cells.isShape(end); end++) {
    if (anchorAt(end) === anchorAt(end - 1)) continue;
    const isSpelled = anchorAt(end) === end - first && anchorAt(end + 1) !== anchorAt(end) && isLetter(cells, start);
    if (isSpelled ? !PROSE.test(textAt(cells, end)) : !isLetter(cells, end - 1) || !isLetter(cells, end)) break;
  }
  return end;
}

/** The spaces of a text sprite are transparent, yet its words belong together. Lone letters may be creatures on a map. */
function isBetweenWords(cells: Stretcher, start: number, gap: number, first: number): boolean {
  const last = first + cells.source.columns - 1;
  if (gap >= last || cells.code(gap) !== 0) return false;
  const isLoose = (cell: number): boolean =>
    cell >= start &&
    cell <= last &&
    cells.code(cell) !== 0 &&
    !cells.isShape(cell) &&
    anchorOf(cells.mark(cell), cell - first) < 0;
  const spells = (cell: number): boolean => isLoose(cell) && isLetter(cells, cell);
  const isProse = (cell: number): boolean => isLoose(cell) && PROSE.test(textAt(cells, cell));
  const hasWord = (spells(gap - 2) && isProse(gap - 1)) || (spells(gap + 1) && spells(gap + 2));
  return hasWord && isProse(gap - 1) && isProse(gap + 1);
}

function writeRun(cells: Stretcher, start: number, end: number, first: number, letters: Map<number, number>): void {
  const { scale, source, target, origin } = cells;
  const [from, to] = [start - first, end - first];
  let anchor = anchorOf(cells.mark(start), from);
  // Characters that were placed one by one, and spell nothing, are a map or a pattern.
  const isScattered =
    (anchor < 0 && every(start, end, (cell) => !isLetter(cells, cell))) ||
    (to - from === 1 && (cells.mark(start) & (MARKS.left | MARKS.right)) !== 0);
  if (anchor < 0) anchor = (from + to) / 2;
  // What is left of a line must not slide under its neighbours.
  if (from > 0 && cells.code(start - 1) !== 0) anchor = Math.max(anchor, from);
  if (to < source.columns && cells.code(end) !== 0) anchor = Math.min(anchor, to);
  const shift = Math.floor(Math.min(anchor, source.columns) * (scale - 1));
  const y = cells.rowIn(start);
  const row = origin.row + (first / source.columns) * scale + y;
  for (let cell = start; cell < end; cell++) {
    const column = cell - first;
    const x = isScattered ? cells.columnIn(cell) : shift - column * (scale - 1);
    if (cells.code(cell) !== TAIL && cells.code(cell) !== 0) cells.put(cell, x, y, cell);
    if (!isScattered) letters.set(row * target.columns + origin.column + column * scale + x, column);
  }
}
