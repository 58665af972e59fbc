// An exported script has the result of `cursorMoves` in place of this module, since terminal-kit cannot be bundled.
import { type KitTerminal, withKit } from './kit.ts';

/** In the first three, `#` stands for a number. Columns count from 1. */
export type CursorMoves = Readonly<Record<'up' | 'down' | 'column' | 'clearLine' | 'clearBelow', string>>;

const SAMPLE = 9999;
let moves: CursorMoves | undefined;

/** What terminal-kit writes to move the cursor and to erase. */
export function cursorMoves(): CursorMoves {
  moves ??= {
    up: patternOf((terminal) => terminal.up(SAMPLE)),
    down: patternOf((terminal) => terminal.down(SAMPLE)),
    column: patternOf((terminal) => terminal.column(SAMPLE)),
    clearLine: withKit((terminal) => terminal.column(1)) + withKit((terminal) => terminal.eraseLine()),
    clearBelow: withKit((terminal) => terminal.eraseDisplayBelow()),
  };
  return moves;
}

function patternOf(move: (terminal: KitTerminal) => void): string {
  return withKit(move).replace(String(SAMPLE), '#');
}
