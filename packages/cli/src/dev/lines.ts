import type { CellRect, Color } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import { COLORS } from '../keys/colors.ts';

/** A run of text in one colour: the usual one unless given. */
export type Span = readonly [text: string, color?: Color, bold?: boolean];

export interface Line {
  readonly left: readonly Span[];
  /** Set against the right edge, over the rest if need be. */
  readonly right?: readonly Span[];
  readonly background?: Color;
  /** Marks the line as a cursor's, with or without colour. */
  readonly isChosen?: boolean;
}

export const BLANK: Line = { left: [] };

export const lengthOf = (spans: readonly Span[]): number => spans.reduce((sum, [text]) => sum + text.length, 0);

export const hint = (text: string): Line => ({ left: [[text, COLORS.hint]] });

export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, Math.max(0, most - 1))}…` : text;
}

/** Fills an area with lines, which keep a cell clear of each side. */
export function drawLines(screen: Surface, area: CellRect, lines: readonly Line[]): void {
  const blank = ' '.repeat(Math.max(0, area.columns));
  for (let index = 0; index < area.rows; index++) {
    const {
      left,
      right = [],
      isChosen,
      background = isChosen ? COLORS.caps[1] : COLORS.background,
    } = lines[index] ?? BLANK;
    const row = area.row + index;
    const end = area.column + area.columns - 1;
    const middle = Math.max(area.column + 1, end - lengthOf(right));
    const write = (spans: readonly Span[], from: number, to: number): void => {
      let column = from;
      for (const [text, color = COLORS.text, bold] of spans) {
        const shown = shorten(text, to - column);
        if (column < to) screen.text(column, row, shown, { color, background, bold });
        column += shown.length;
      }
    };
    screen.text(area.column, row, blank, { background });
    if (isChosen) screen.text(area.column, row, '▌', { color: COLORS.yellow, background });
    write(left, area.column + 1, right.length > 0 ? middle - 1 : end);
    write(right, middle, end);
  }
}

/** Breaks text into lines of a width, at a space where there is one. */
export function fold(text: string, width: number): string[] {
  const most = Math.max(1, width);
  return text.match(new RegExp(`.{1,${most}}(?: |$)|.{1,${most}}`, 'gmu'))?.map((line) => line.trimEnd()) ?? [''];
}
