import { quote } from '@ttycade/core';
import { hasCursor } from './kit.ts';
import { type CursorMoves, cursorMoves } from './moves.ts';

/** Further than any window reaches, and small enough for every terminal to read. */
const FARTHEST = 9999;

/**
 * Moves the cursor and erases lines, between calls of `print`. In a pipe it does nothing.
 * @example
 * print('Working');
 * cursor.up();
 * cursor.clearLine();
 * print('Done');
 */
export const cursor: {
  /** One row unless given. It stops at the top of the window. */
  up(rows?: number): void;
  /** One row unless given. It stops at the bottom of the window. */
  down(rows?: number): void;
  /** The left edge is column 0. */
  toColumn(column: number): void;
  /** Erases the cursor's line, and goes to its start. */
  clearLine(): void;
  /** Erases from the cursor to the end of the window. */
  clearBelow(): void;
} = {
  up: (rows = 1) => move('up', rows),
  down: (rows = 1) => move('down', rows),
  toColumn: (column) => send('column', checked('toColumn', column) + 1),
  clearLine: () => send('clearLine'),
  clearBelow: () => send('clearBelow'),
};

function move(way: 'up' | 'down', rows: number): void {
  const cells = checked(way, rows);
  // A terminal takes 0 for 1.
  if (cells > 0) send(way, cells);
}

function checked(method: string, cells: number): number {
  if (Number.isInteger(cells) && cells >= 0) return Math.min(cells, FARTHEST);
  throw new Error(`cursor.${method} takes a whole number from 0 up, not ${quote(cells)}.`);
}

function send(name: keyof CursorMoves, cells = 0): void {
  if (hasCursor(process.stdout)) process.stdout.write(cursorMoves()[name].replace('#', String(cells)));
}
