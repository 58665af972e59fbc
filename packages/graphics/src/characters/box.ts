import { checkKeys, unknownName } from '@ttycade/core';
import { SPACE, TAIL } from '../text/cell.ts';
import { drawLine, paintLetter, type TextOptions } from '../text/draw-text.ts';
import { isWide, type Letter, lettersOf } from '../text/glyphs.ts';
import { layOut } from '../text/layout.ts';
import { MARKS } from '../text/marks.ts';
import { type Brush, brushOf, STYLE_KEYS, type Text, type TextStyle } from '../text/style.ts';
import type { TextLayer } from '../text/text-layer.ts';

/** A rectangle of cells. */
export interface CellRect {
  readonly column: number;
  readonly row: number;
  readonly columns: number;
  readonly rows: number;
}

const BORDERS = {
  thin: ['┌─┐', '│ │', '└─┘'],
  thick: ['┏━┓', '┃ ┃', '┗━┛'],
  double: ['╔═╗', '║ ║', '╚═╝'],
  rounded: ['╭─╮', '│ │', '╰─╯'],
  ascii: ['+-+', '| |', '+-+'],
  none: [],
};
const FILLS = { empty: [' '], solid: ['█'], lines: ['─'], grid: ['┼'], none: [] };

/** A border by name, or your own as three rows of three characters: `['/-\\', '| |', '\\-/']`. */
export type Border = keyof typeof BORDERS | readonly string[];

/** How a box looks. The style is that of its border, fill and title. */
export interface BoxOptions extends TextStyle {
  /** `thin` unless given. */
  border?: Border;
  /** `empty`, the default, blanks the inside and `none` leaves it as it is. Rows of characters are repeated over it. */
  fill?: keyof typeof FILLS | readonly string[];
  /** Set into the top row, and cut to fit. */
  title?: Text;
  /** Where the title stands: `left` unless given. */
  align?: TextOptions['align'];
}

type Pattern = (readonly Letter[])[];

const FRAME = MARKS.boxed | MARKS.frame;
const SIDES_ACROSS = [MARKS.left, 0, MARKS.right];
const SIDES_DOWN = [MARKS.top, 0, MARKS.bottom];

const OPTIONS = [...STYLE_KEYS, 'border', 'fill', 'title', 'align'];

export function drawBox(layer: TextLayer, given: CellRect, options: BoxOptions): void {
  checkKeys('box option', options, OPTIONS);
  const { border = 'thin', fill = 'empty', title = '' } = options;
  const area = wholeArea(given);
  const { column, row, columns, rows } = area;
  const edges = patternOf('border', border, BORDERS);
  if (border !== 'none' && !(edges.length === 3 && edges.every((edge) => edge.length === 3 && !edge.includes(TAIL)))) {
    throw new Error("A border of your own is three rows of three narrow characters: ['+-+', '| |', '+-+'].");
  }
  const inset = border === 'none' ? 0 : 1;
  const inside = { column: column + inset, row: row + inset, columns: columns - 2 * inset, rows: rows - 2 * inset };
  const brush = brushOf(options);
  // Or the backgrounds of the characters beneath would show through.
  if (fill !== 'none') visit(layer, area, (x, y) => layer.erase(column + x, row + y));
  drawFill(layer, inside, patternOf('fill', fill, FILLS), brush);
  if (inset > 0) drawBorder(layer, area, edges, brush);
  if (title !== '' && rows > 0) drawTitle(layer, { ...inside, row }, title, options);
}

function wholeArea({ column, row, columns, rows }: CellRect): CellRect {
  if ([column, row, columns, rows].some((side) => typeof side !== 'number')) {
    throw new Error("A box's area is in cells: { column, row, columns, rows }.");
  }
  return { column: Math.floor(column), row: Math.floor(row), columns: Math.round(columns), rows: Math.round(rows) };
}

function patternOf(kind: string, given: string | readonly string[], named: Record<string, string[]>): Pattern {
  if (typeof given !== 'string') return given.map(lettersOf);
  if (Object.hasOwn(named, given)) return named[given].map(lettersOf);
  throw new Error(`${unknownName(kind, given, Object.keys(named))} Your own is a list of rows.`);
}

/** Visits the cells of an area that lie on the layer, counted from the area's corner. */
function visit(layer: TextLayer, { column, row, columns, rows }: CellRect, cell: (x: number, y: number) => void): void {
  // Counted on the layer, since adding 1 does nothing to a huge number.
  for (let y = Math.max(0, row); y < Math.min(row + rows, layer.rows); y++) {
    for (let x = Math.max(0, column); x < Math.min(column + columns, layer.columns); x++) cell(x - column, y - row);
  }
}

function drawFill(layer: TextLayer, area: CellRect, pattern: Pattern, brush: Brush): void {
  if (pattern.length === 0) return;
  visit(layer, area, (x, y) => {
    const line = pattern[y % pattern.length];
    const letter = line[x % line.length] ?? SPACE;
    const sticksOut = isWide(letter) && x === area.columns - 1;
    paintLetter(layer, area.column + x, area.row + y, sticksOut ? SPACE : letter, brush);
    layer.mark(area.column + x, area.row + y, FRAME);
  });
}

function drawBorder(layer: TextLayer, area: CellRect, edges: Pattern, brush: Brush): void {
  const third = (at: number, length: number): number => (at === 0 ? 0 : at === length - 1 ? 2 : 1);
  visit(layer, area, (x, y) => {
    const [across, down] = [third(x, area.columns), third(y, area.rows)];
    if (across === 1 && down === 1) return;
    paintLetter(layer, area.column + x, area.row + y, edges[down][across], brush);
    layer.mark(area.column + x, area.row + y, FRAME | SIDES_ACROSS[across] | SIDES_DOWN[down]);
  });
}

function drawTitle(layer: TextLayer, { column, row, columns }: CellRect, title: Text, options: BoxOptions): void {
  const { align = 'left' } = options;
  const [{ letters, brushes }] = layOut([' ', title, ' '], options);
  const room = Math.max(0, columns - 2);
  if (letters.length > room) letters.length = letters[room] === TAIL ? room - 1 : room;
  const anchor = column + 1 + (align === 'left' ? 0 : align === 'center' ? room / 2 : room);
  drawLine(layer, anchor, row, { letters, brushes }, align);
}
