/** In two steps, since iTerm2 and tmux copy the screen to their history when all of it is erased at once. */
export const ERASE_DOWN = '\x1b[m\x1b[2G\x1b[J\r\x1b[K';
/** To the right edge, and over it. */
const WRAP = '\x1b[9999G  ';

/**
 * The rows of an inline picture. Between frames the cursor rests on its first cell, which is the one place that can be
 * found again after a terminal has broken the rows anew for a narrower window.
 */
export class InlineRows {
  /** Whether this frame stays behind, as ordinary lines. */
  isLast = false;

  constructor(readonly count: number) {}

  /** Saves the cursor, and turns wrapping off in case the window has just become narrower. */
  begin(erases: boolean): string {
    return `${erases ? this.take() : ''}\x1b7\x1b[?7l`;
  }

  end(): string {
    return `\x1b8\x1b[?7h${this.isLast ? '\r\n'.repeat(this.count) : ''}`;
  }

  /**
   * Blanks the rows, and scrolls the window where it has no room. They are made one wrapped line, since xterm.js moves
   * the cursor when it breaks any line but the cursor's own.
   */
  private take(): string {
    const below = this.count - 1;
    return below === 0 ? ERASE_DOWN : `${ERASE_DOWN}${(this.isLast ? '\n' : WRAP).repeat(below)}\r\x1b[${below}A`;
  }
}
