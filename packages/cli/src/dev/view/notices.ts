import { isAbsolute, relative } from 'node:path';
import type { CellRect, Color } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import { harmless } from '@ttycade/terminal';
import { COLORS } from '../../keys/colors.ts';
import type { Failure, Place } from '../../load/failure.ts';
import { BLANK, drawLines, fold, hint, type Line } from '../lines.ts';

const WIDEST = 110;
const MOST_CALLERS = 3;
const MOST_MESSAGE_LINES = 8;
const LINES_AROUND = 2;

/** An error with its place, a little source and its callers, in the middle of an area. */
export function drawFailure(screen: Surface, area: CellRect, failure: Failure, canGoBack: boolean): void {
  const columns = Math.min(WIDEST, area.columns - (area.columns > 60 ? 4 : 0));
  const width = columns - 2;
  const [place, ...callers] = failure.places;
  const message = fold(harmless(failure.message), width).slice(0, MOST_MESSAGE_LINES);
  const lines = [
    ...message.map((text): Line => ({ left: [[text]] })),
    ...(place ? [BLANK, ...excerpt(failure.source, place, width)] : []),
    ...callers.slice(0, MOST_CALLERS).map((caller) => hint(`from ${describe(caller, width - 5)}`)),
    BLANK,
    hint(`Save a fix to go on.${canGoBack ? ' F7 or Ctrl+Y goes back a tick.' : ''}`),
  ];
  drawBox(screen, area, columns, place ? `Error in ${describe(place, width - 9)}` : 'Error', COLORS.red, lines);
}

/** A few plain lines under a title. */
export function drawNotice(screen: Surface, area: CellRect, title: string, texts: readonly string[]): void {
  const columns = Math.min(area.columns, Math.max(title.length, ...texts.map(({ length }) => length)) + 2);
  drawBox(screen, area, columns, title, COLORS.yellow, texts.map(hint));
}

/** Warnings across the foot of an area, the first at the top, in at most half of its height. */
export function drawWarnings(screen: Surface, area: CellRect, messages: readonly string[]): void {
  const heading: Line = {
    left: [[countOfWarnings(messages), COLORS.background, true]],
    right: [['Shown again on pause', COLORS.background]],
    background: COLORS.yellow,
  };
  const texts = messages.flatMap((message) =>
    fold(harmless(message), area.columns - 4).map(
      (text, index): Line => ({ left: [[index === 0 ? '• ' : '  ', COLORS.yellow], [text]] }),
    ),
  );
  const room = Math.floor(area.rows / 2) - 1;
  const body =
    texts.length > room ? [...texts.slice(0, Math.max(0, room - 1)), hint('… The logs have the rest.')] : texts;
  const rows = Math.min(area.rows, body.length + 1);
  drawLines(screen, { ...area, row: area.row + area.rows - rows, rows }, [heading, ...body]);
}

export const countOfWarnings = ({ length }: readonly string[]): string => `${length} warning${length > 1 ? 's' : ''}`;

function drawBox(screen: Surface, area: CellRect, columns: number, title: string, color: Color, body: Line[]): void {
  const heading: Line = { left: [[title, COLORS.background, true]], background: color };
  const lines = body.length + 3 <= area.rows ? [heading, BLANK, ...body, BLANK] : [heading, ...body];
  const rows = Math.min(area.rows, lines.length);
  const column = area.column + Math.floor((area.columns - columns) / 2);
  drawLines(screen, { column, row: area.row + Math.floor((area.rows - rows) / 2), columns, rows }, lines);
}

/** A long path loses its start, as its end says more. */
function describe({ file, line, column }: Place, width: number): string {
  const short = relative(process.cwd(), file);
  const text = `${short.startsWith('..') || isAbsolute(short) ? file : short}:${line}:${column}`;
  return text.length > width ? `…${text.slice(1 - width)}` : text;
}

function excerpt(source: readonly string[], place: Place, width: number): Line[] {
  const first = Math.max(1, place.line - LINES_AROUND);
  const shown = source.slice(first - 1, place.line + LINES_AROUND);
  const digits = String(first + shown.length - 1).length;
  const room = width - digits - 5;
  // A long line is scrolled until the culprit shows.
  const skipped = place.column > room - 8 ? place.column - Math.floor(room / 2) : 0;
  const gutter = (mark: string, number: number | ''): string => `${mark} ${String(number).padStart(digits)} │ `;
  return shown.flatMap((whole, index): Line[] => {
    const text = whole.slice(skipped);
    if (first + index !== place.line) return [hint(gutter(' ', first + index) + text)];
    const caret = `${' '.repeat(Math.max(0, place.column - 1 - skipped))}^`;
    return [
      { left: [[gutter('>', place.line), COLORS.red, true], [text]], background: COLORS.caps[0] },
      {
        left: [
          [gutter(' ', ''), COLORS.hint],
          [caret, COLORS.red, true],
        ],
      },
    ];
  });
}
