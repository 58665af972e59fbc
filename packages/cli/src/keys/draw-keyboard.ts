import type { TextStyle } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import { COLORS } from './colors.ts';

type Cap = readonly [key: string, width?: number, label?: string];

const CAP_WIDTH = 4;
const plain = (keys: Iterable<string>): Cap[] => Array.from(keys, (key) => [key]);
const gap = (width: number): Cap => ['', width];
const functionKeys = (first: number): Cap[] => plain([0, 1, 2, 3].map((step) => `f${first + step}`));

const MAIN: readonly Cap[][] = [
  [['escape', 5, 'esc'], gap(3), ...functionKeys(1), gap(2), ...functionKeys(5), gap(2), ...functionKeys(9)],
  [...plain('`1234567890-='), ['backspace', 8, 'back']],
  [['tab', 6], ...plain('qwertyuiop[]'), ['\\', 6]],
  [gap(7), ...plain("asdfghjkl;'"), ['enter', 9]],
  [['shift', 9], ...plain('zxcvbnm,./'), ['shift', 11]],
  [
    ['ctrl', 7],
    ['meta', 6],
    ['alt', 6],
    ['space', 28],
    ['alt', 6],
    ['ctrl', 7],
  ],
];

const sideRow = (labels: Readonly<Record<string, string>>): Cap[] =>
  Object.entries(labels).map(([key, label]) => [key, 5, label]);

const SIDE: readonly Cap[][] = [
  [],
  sideRow({ insert: 'ins', home: 'home', pageup: 'pgup' }),
  sideRow({ delete: 'del', end: 'end', pagedown: 'pgdn' }),
  [],
  [gap(5), ...sideRow({ up: '↑' })],
  sideRow({ left: '←', down: '↓', right: '→' }),
];

export const KEYBOARD_ROWS = MAIN.length;
export const KEYBOARD_COLUMNS = 76;

/** Reversed rather than given a background, so that it also shows where there is no colour. */
export const LIT: TextStyle = { color: COLORS.green, background: COLORS.background, reverse: true, bold: true };

/** A US keyboard with the held keys lit. */
export function drawKeyboard(screen: Surface, left: number, top: number, held: ReadonlySet<string>): void {
  for (let row = 0; row < KEYBOARD_ROWS; row++) {
    let column = left;
    for (const [index, [key, width = CAP_WIDTH, label = key]] of [...MAIN[row], gap(1), ...SIDE[row]].entries()) {
      const face = label.padStart(Math.floor((width + label.length) / 2)).padEnd(width);
      const resting = { color: COLORS.hint, background: COLORS.caps[(index + row) % 2] };
      if (key) screen.text(column, top + row, face, held.has(key) ? LIT : resting);
      column += width;
    }
  }
}
