import type { Color } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import type { Capabilities } from '@ttycade/terminal';
import type { Activity, Entry, Kind } from './activity.ts';
import { COLORS } from './colors.ts';
import { drawKeyboard, KEYBOARD_COLUMNS, KEYBOARD_ROWS, LIT } from './draw-keyboard.ts';

const [MARGIN, VALUES] = [2, 12];
/** With fewer rows, the keyboard would leave too few for the events. */
const LEAST_ROWS_FOR_KEYBOARD = 20;
const HINT = { color: COLORS.hint };

const KIND_COLORS: Readonly<Record<Kind, Color>> = {
  press: COLORS.green,
  repeat: COLORS.yellow,
  release: COLORS.red,
  move: COLORS.blue,
  drag: COLORS.blue,
  wheel: COLORS.blue,
  paste: COLORS.violet,
  focus: COLORS.violet,
};

export function drawActivity(screen: Surface, { held, entries, pointer }: Activity, capabilities: Capabilities): void {
  screen.clear(COLORS.background);
  drawTitle(screen);
  let row = 2;
  if (screen.rows >= LEAST_ROWS_FOR_KEYBOARD && screen.columns >= MARGIN + KEYBOARD_COLUMNS) {
    drawKeyboard(screen, MARGIN, row, held);
    row += KEYBOARD_ROWS + 1;
  }
  drawReleases(screen, row, capabilities);
  screen.text(MARGIN, row + 1, 'Held', HINT);
  if (held.size > 0) screen.text(VALUES, row + 1, ` ${[...held].join('  ')} `, LIT);
  screen.text(MARGIN, row + 2, '─'.repeat(Math.max(0, screen.columns - 2 * MARGIN)), { ...HINT, dim: true });
  drawEntries(screen, row + 3, entries);
  if (pointer) screen.text(pointer.column, pointer.row, '+', { color: COLORS.blue, bold: true });
}

function drawTitle(screen: Surface): void {
  const background = COLORS.caps[0];
  screen.text(0, 0, ' '.repeat(screen.columns), { background });
  screen.text(MARGIN, 0, 'ttycade keys', { color: COLORS.text, background, bold: true });
  screen.text(screen.columns - MARGIN, 0, 'Ctrl+C quits', { ...HINT, background, align: 'right' });
}

function drawReleases(screen: Surface, row: number, { releases, reasons }: Capabilities): void {
  const verdict = releases ? 'real' : 'inferred';
  screen.text(MARGIN, row, 'Releases', HINT);
  screen.text(VALUES, row, verdict, { color: releases ? COLORS.green : COLORS.yellow, bold: true });
  screen.text(VALUES + verdict.length + 2, row, reasons.releases, HINT);
}

function drawEntries(screen: Surface, top: number, entries: readonly Entry[]): void {
  if (entries.length === 0) screen.text(MARGIN, top, 'Press or hold keys, use the mouse, or paste.', HINT);
  const shown = entries.slice(Math.max(0, entries.length - (screen.rows - top)));
  for (const [index, { kind, subject, detail, count, gap }] of shown.entries()) {
    const row = top + index;
    const bold = index === shown.length - 1;
    screen.text(MARGIN, row, kind, { color: KIND_COLORS[kind], bold });
    screen.text(VALUES, row, count > 1 ? `${subject} ×${count}` : subject, { color: COLORS.text, bold });
    if (gap !== undefined) screen.text(VALUES + 32, row, describeGap(gap), { ...HINT, align: 'right' });
    screen.text(VALUES + 35, row, detail, HINT);
  }
}

function describeGap(seconds: number): string {
  return seconds < 10 ? `+${Math.round(seconds * 1000)} ms` : `+${Math.round(seconds)} s`;
}
