/** In two steps, since iTerm2 and tmux copy the screen to their history when all of it is erased at once. */
export const ERASE_DOWN = '\x1b[m\x1b[2G\x1b[J\r\x1b[K';

/** The rows of an inline picture. Between frames the cursor rests at the start of the line below them. */
export class InlineRows {
  /** Whether the rows above the cursor are the picture's. */
  areTaken = false;

  constructor(readonly count: number) {}

  /** Blanks the rows, taking them first if need be. Line feeds scroll the window where it has no room. */
  take(): string {
    const text = (this.giveBack() || ERASE_DOWN) + '\n'.repeat(this.count);
    this.areTaken = true;
    return text;
  }

  /** Blanks the rows, and leaves the cursor on the first. */
  giveBack(): string {
    const text = this.areTaken ? `\x1b[${this.count}A${ERASE_DOWN}` : '';
    this.areTaken = false;
    return text;
  }
}
