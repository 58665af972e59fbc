import { checkCallback, checkKeys, clamp, type KeyEvent, quote } from '@ttycade/core';
import { type Cells, fromAnsi, splitGraphemes, type Text } from '@ttycade/graphics';
import { checkHandler, columnsOf, drawLabel, type Look, type Pointing, type Slot, Widget } from './widget.ts';

const FIELD_COLUMNS = 21;
const HIGHEST_LIMIT = 1000;
/** More UTF-16 units than any emoji has. It bounds the work of a huge paste. */
const UNITS_A_CHARACTER = 16;

export interface TextFieldOptions {
  value?: string;
  /** Shown while it is empty. */
  placeholder?: string;
  /** The most characters that it takes: 100 unless given, at most 1000. */
  limit?: number;
  /** Called on Enter, which otherwise moves on to the next widget. */
  submit?: (value: string) => void;
}

export class TextField extends Widget {
  declare label: string;
  value: string;
  readonly #placeholder: string;
  readonly #limit: number;
  readonly #submit: TextFieldOptions['submit'];
  /** The cursor, as the characters after it: that holds when a typed mark joins a letter, or the value is set. */
  #after = 0;
  /** The characters of a value, since splitting a long one for each key is slow. `areVisible` says that all have a width. */
  #split = { value: '', characters: [] as readonly string[], areVisible: true };

  /** @internal */
  constructor(label: string, options: TextFieldOptions) {
    super();
    checkKeys('text field option', options, ['value', 'placeholder', 'limit', 'submit']);
    const { value = '', placeholder = '', limit = 100, submit } = options;
    if (!(Number.isInteger(limit) && limit >= 1 && limit <= HIGHEST_LIMIT)) {
      throw new Error(`A text field's limit is from 1 to ${HIGHEST_LIMIT} characters, not ${quote(limit)}.`);
    }
    if (submit !== undefined) checkHandler("A text field's submit", submit);
    this.label = label;
    this.value = String(value);
    this.#placeholder = placeholder;
    this.#limit = limit;
    this.#submit = submit;
  }

  /** @internal */
  get columns(): number {
    return Math.min(FIELD_COLUMNS, this.#longest) + 1;
  }

  /** @internal */
  draw(cells: Cells, row: number, look: Look): void {
    const { theme, start, isFocused } = look;
    const isEmpty = this.value === '';
    const { characters, cursor } = isEmpty
      ? { characters: splitGraphemes(this.#placeholder), cursor: 0 }
      : this.#parts();
    const end = start + this.#roomIn(look);
    drawLabel(cells, row, this.label, look);
    cells.text(start, row, ' '.repeat(end - start), { color: theme.muted, underline: true });
    // One line, so that it stays together in a magnified game.
    const line: Text[] = [];
    let column = start;
    for (let at = isFocused ? this.#firstShown(look) : 0; at <= characters.length; at++) {
      const isCursor = isFocused && at === cursor;
      const character = characters[at] ?? (isCursor ? ' ' : '');
      const plain = { color: isEmpty ? theme.muted : theme.color, underline: true };
      if (column + columnsOf(character) > end) break;
      line.push({ text: character, ...(isCursor ? { color: theme.accent, reverse: true } : plain) });
      column += columnsOf(character);
    }
    cells.text(start, row, line);
  }

  /** @internal */
  override key(event: KeyEvent): boolean {
    const { key, text, type, ctrl, alt } = event;
    if (key === 'enter' || key === 'tab') {
      if (key === 'enter' && type === 'press')
        checkCallback("A text field's submit", this.#submit, this.#submit?.(this.value));
      return key === 'enter' && this.#submit !== undefined;
    }
    if (text) {
      this.paste(text);
      return true;
    }
    const { characters, cursor } = this.#parts();
    const { length } = characters;
    const left = ctrl || alt ? wordEdge(characters, cursor, -1) : Math.max(0, cursor - 1);
    const right = ctrl || alt ? wordEdge(characters, cursor, 1) : Math.min(length, cursor + 1);
    const moves: Record<string, number> = { left, right, home: 0, end: length, ...(ctrl && { a: 0, e: length }) };
    const cuts: Record<string, number> = { backspace: left, delete: right, ...(ctrl && { w: left, u: 0, k: length }) };
    if (Object.hasOwn(moves, key)) this.#after = length - moves[key];
    else if (Object.hasOwn(cuts, key)) {
      const [from, to] = [Math.min(cursor, cuts[key]), Math.max(cursor, cuts[key])];
      this.#replace(from, to, []);
    } else return false;
    return true;
  }

  /** @internal */
  override paste(text: string): void {
    const spans = fromAnsi(text.slice(0, this.#limit * UNITS_A_CHARACTER).replace(/\r\n?/g, '\n'));
    const line = spans
      .map((span) => span.text)
      .join('')
      .replace(/\n+$/, '')
      .replace(/[\t\n\u2028\u2029]+/g, ' ');
    const { characters, cursor } = this.#parts();
    // What is typed may join the character before it.
    const from = this.#split.areVisible ? Math.max(0, cursor - 1) : 0;
    const typed = splitGraphemes(characters.slice(from, cursor).join('') + line).filter(isVisible);
    const end = Math.max(cursor, this.#limit - (characters.length - cursor));
    this.#replace(from, cursor, typed.slice(0, end - from));
  }

  /** @internal */
  override point({ action, column }: Pointing, slot: Slot): void {
    if (action !== 'press') return;
    const { characters } = this.#parts();
    let at = this.#firstShown(slot);
    for (let edge = slot.start; at < characters.length; at++) {
      edge += columnsOf(characters[at]);
      if (edge > column) break;
    }
    this.#after = characters.length - at;
  }

  /** The columns for all that it can hold and the cursor. Wide characters stretch it. */
  get #longest(): number {
    return Math.max(this.#limit + 1, columnsOf(this.value) + 1, columnsOf(this.#placeholder));
  }

  #roomIn({ columns, start }: Slot): number {
    return clamp(columns - start - 1, 2, this.#longest);
  }

  /** Puts `added` in place of some characters, and the cursor after it. */
  #replace(from: number, to: number, added: readonly string[]): void {
    const { characters: before, areVisible } = this.#split;
    const characters = before.slice(0, from).concat(added, before.slice(to));
    this.value = characters.join('');
    this.#after = before.length - to;
    // If characters have joined at a seam, the value is split afresh when it is next needed.
    const seam = characters.slice(Math.max(0, from - 1), from + added.length + 1);
    const isApart = splitGraphemes(seam.join('')).every((character, at) => character === seam[at]);
    if (isApart) this.#split = { value: this.value, characters, areVisible: areVisible || characters.every(isVisible) };
  }

  #parts(): { characters: readonly string[]; cursor: number } {
    if (this.#split.value !== this.value) {
      const characters = splitGraphemes(this.value);
      this.#split = { value: this.value, characters, areVisible: characters.every(isVisible) };
    }
    const { characters } = this.#split;
    return { characters, cursor: clamp(characters.length - this.#after, 0, characters.length) };
  }

  /** The end of the text is shown, unless the cursor has gone too far back for that. */
  #firstShown(slot: Slot): number {
    const { characters, cursor } = this.#parts();
    const room = this.#roomIn(slot);
    let first = characters.length;
    for (let used = 1; first > 0; first--) {
      used += columnsOf(characters[first - 1]);
      if (used > room) break;
    }
    return Math.min(first, Math.max(0, cursor - Math.floor(room / 4)));
  }
}

const isVisible = (character: string): boolean => columnsOf(character) > 0;

function wordEdge(characters: readonly string[], from: number, direction: number): number {
  const ahead = (at: number): string | undefined => characters[direction < 0 ? at - 1 : at];
  let at = from;
  while (ahead(at) === ' ') at += direction;
  while (ahead(at) !== undefined && ahead(at) !== ' ') at += direction;
  return at;
}
