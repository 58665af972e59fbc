import type { Screen } from '@ttycade/encoder';
import { harmless } from './logs.ts';
import { BEGIN_UPDATE } from './modes.ts';

const STYLE = /(\x1b\[[\d;:]*m)/;
/** A line that is still open at this length is ended, or one that is only ever rewritten would grow for good. */
const LONGEST_OPEN_LINE = 4000;

/**
 * kitty loses the cursor's place when a narrower window breaks the rows below it, but it leaves a shell's prompt to be
 * drawn again. So there the picture is marked as a prompt. Other terminals would show such marks.
 */
const [PROMPT_STARTS, OUTPUT_STARTS] = ['\x1b]133;A\x1b\\', '\x1b]133;C\x1b\\'];

/** The terminal, as far as an inline picture needs it. */
interface Outlet {
  readonly busy: boolean;
  readonly capabilities: { readonly name: string | undefined };
  /** The buffer is free for reuse at once. */
  write(bytes: Uint8Array | string): void;
}

/** A picture under the prompt, and the logs that scroll above it. */
export class InlineArea {
  /** The row of the window on which the picture starts. It is kept up only for a game that has the mouse. */
  top = 0;
  #screen: Screen | undefined;
  /** Whether logs have taken the picture's place, and the link was too busy to draw it again. */
  #isErased = false;
  #text = '';
  #due: NodeJS.Immediate | undefined;
  readonly #outlet: Outlet;
  readonly #onMove: () => void;

  /** `onMove` is called when the picture may have come to start on another row. */
  constructor(outlet: Outlet, onMove: () => void) {
    this.#onMove = onMove;
    this.#outlet = outlet;
  }

  /** Flushes an inline screen, which takes the place of any other. Tells whether the picture changed. */
  show(screen: Screen): boolean {
    const moves = screen !== this.#screen || this.#isErased;
    const bytes = screen.flushBorrowed();
    this.#screen = screen;
    this.#isErased = false;
    this.#outlet.write(bytes);
    if (moves) {
      this.#mark(PROMPT_STARTS);
      this.#onMove();
      if (this.#text) this.log('');
    }
    return bytes.length > 0;
  }

  /** Takes text that was printed. A line appears once it is whole, with its styles and no other control codes. */
  log(text: string): void {
    this.#text += text;
    this.#due ??= setImmediate(() => {
      this.#due = undefined;
      // With no picture the shell may have the terminal, so the text waits for the next frame.
      if (!this.#screen) return;
      const end = this.#text.lastIndexOf('\n') + 1;
      this.#print(this.#text.length - end > LONGEST_OPEN_LINE ? this.#text.length : end, !this.#outlet.busy);
    });
  }

  /** To be called when the link is free again. */
  catchUp(): void {
    if (this.#isErased && this.#screen) this.show(this.#screen);
  }

  /** Prints what is left of the logs, leaves the picture behind, and puts the cursor below it. */
  finish(): void {
    this.#print(this.#text.length, false);
    if (!this.#screen) return;
    this.#mark(OUTPUT_STARTS);
    this.#outlet.write(this.#screen.finish());
    this.#screen = undefined;
  }

  #mark(mark: string): void {
    if (this.#outlet.capabilities.name === 'kitty') this.#outlet.write(mark);
  }

  #print(length: number, drawsAgain: boolean): void {
    if (length === 0) return;
    const parts = this.#text.slice(0, length).replace(/\n$/, '').split(STYLE);
    const lines = parts.map((part, index) => (index % 2 === 1 ? part : harmless(part))).join('');
    this.#text = this.#text.slice(length);
    const screen = this.#screen;
    // The frame that follows closes the update, so the picture is never seen to be gone.
    if (screen && drawsAgain && screen.columns * screen.rows > 0) this.#outlet.write(BEGIN_UPDATE);
    if (screen) this.#outlet.write(screen.erase());
    if (screen) this.#mark(OUTPUT_STARTS);
    this.#outlet.write(`${lines}\x1b[m\r\n`);
    this.#isErased = true;
    if (drawsAgain) this.catchUp();
  }
}
