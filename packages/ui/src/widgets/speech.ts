import { checkKeys, quote } from '@ttycade/core';
import { Cells, lettersOf, MOST_COLUMNS, MOST_ROWS, measureText, SPACE, type Text } from '@ttycade/graphics';
import { checkCount, type Look, type Slot, Widget, wordsOf, wrapOf } from './widget.ts';

export interface SpeechOptions {
  /** Letters a second: 40 unless given. `Infinity` shows all at once. */
  speed?: number;
  /** The width that it asks of a panel with no `columns`: 40 unless given. */
  columns?: number;
}

export class Speech extends Widget {
  readonly #options: Required<SpeechOptions>;
  #text: Text = '';
  /** Both count the cells that are not spaces, as wrapping leaves that number alone. */
  #length = 0;
  #shown = 0;
  #isDone = false;

  /** @internal */
  constructor(text: Text, options: SpeechOptions) {
    super();
    checkKeys('speech option', options, ['speed', 'columns']);
    const { speed = 40, columns = 40 } = options;
    if (!(speed > 0)) throw new Error(`A speech's speed is letters a second, above 0, not ${quote(speed)}.`);
    checkCount("A speech's columns", columns, MOST_COLUMNS);
    this.#options = { speed, columns };
    this.say(text);
  }

  /** Whether letters are still to come. */
  get typing(): boolean {
    return this.#shown < this.#length;
  }

  /** Whether the player has seen it all, and then pressed Enter or Space, or clicked. */
  get done(): boolean {
    return this.#isDone;
  }

  /** Starts again with other words. */
  say(text: Text): void {
    // Refuses a slip here, rather than in a later frame.
    measureText(text);
    const letters = wordsOf(text).split('\n').flatMap(lettersOf);
    this.#text = text;
    this.#length = letters.filter((letter) => letter !== SPACE).length;
    this.#shown = this.#options.speed === Number.POSITIVE_INFINITY ? this.#length : 0;
    this.#isDone = false;
  }

  /** @internal */
  get columns(): number {
    return this.#options.columns;
  }

  /** @internal */
  override rowsIn(slot: Slot): number {
    return Math.min(MOST_ROWS, measureText(this.#text, { wrap: wrapOf(slot) }).rows);
  }

  /** @internal */
  override get takesFocus(): boolean {
    return false;
  }

  /** @internal */
  override get isUnread(): boolean {
    return !this.#isDone;
  }

  /** @internal */
  override advance(seconds: number): void {
    this.#shown = Math.min(this.#length, this.#shown + seconds * this.#options.speed);
  }

  /** @internal All of it is laid out and the rest erased, so that no word jumps to the next row as it grows. */
  draw(cells: Cells, row: number, look: Look): void {
    const page = new Cells(look.columns, this.rowsIn(look));
    page.text(0, 0, this.#text, { color: look.theme.color, wrap: wrapOf(look) });
    if (this.typing) eraseAfter(page, Math.floor(this.#shown));
    else if (!this.#isDone && !look.hasFocusedWidget)
      page.text(page.columns - 1, page.rows - 1, '▼', { color: look.theme.accent });
    cells.blit(page, 0, row);
  }

  /** @internal */
  override hurry(): boolean {
    const wasTyping = this.typing;
    this.#shown = this.#length;
    return wasTyping;
  }

  /** @internal */
  override dismiss(): boolean {
    const wasWaiting = !this.#isDone;
    this.#isDone = true;
    return wasWaiting;
  }
}

function eraseAfter(page: Cells, letters: number): void {
  let left = letters;
  for (let row = 0; row < page.rows; row++) {
    for (let column = 0; column < page.columns; column++) {
      if (left <= 0) page.set(column, row, undefined);
      else if ((page.get(column, row)?.text ?? ' ') !== ' ') left--;
    }
  }
}
