import { checkCallback, checkKeys, clamp, type KeyEvent } from '@ttycade/core';
import type { Cells, TextStyle } from '@ttycade/graphics';
import { type Choices, checkChoices, type Entries, entriesOf, isHotkey, nameOf } from './entries.ts';
import {
  checkHandler,
  columnsOf,
  type Look,
  MARGIN,
  MARK,
  type Pointing,
  type Slot,
  Widget,
  wordsOf,
} from './widget.ts';

const KEY_GAP = 2;
/** A click this near an end of a long row is on the arrow that turns the page. */
const MARK_COLUMNS = 2;

type Place = { column: number; row: number; columns: number };

export interface MenuOptions {
  /** Sets the choices side by side, like buttons. */
  horizontal?: boolean;
  selected?: number;
}

export class Menu<C extends Choices | Entries = Choices> extends Widget {
  /** What each label does. Replace it to change the menu. */
  choices: C;
  /** The index of the highlighted choice. */
  selected: number;
  readonly #isHorizontal: boolean;
  #pressed = -1;
  #checked: C;
  #isPointedAt = false;

  /** @internal */
  constructor(choices: C, options: MenuOptions) {
    super();
    checkKeys('menu option', options, ['horizontal', 'selected']);
    checkChoices(choices);
    this.choices = choices;
    this.#checked = choices;
    this.selected = options.selected ?? 0;
    if (Array.isArray(choices)) this.selected = this.#index;
    this.#isHorizontal = options.horizontal ?? false;
  }

  /** @internal */
  get columns(): number {
    return this.#widths.reduce((all, width) => (this.#isHorizontal ? all + width : Math.max(all, width)), 0);
  }

  /** @internal */
  override get rows(): number {
    return this.#isHorizontal ? 1 : this.#entries.length;
  }

  /** @internal */
  override get activeRow(): number {
    return this.#isHorizontal ? 0 : this.#index;
  }

  /** @internal The arrows never land on a disabled entry, so those next to the highlight scroll in with it. */
  override get rowsToShow(): [number, number] {
    // An entry must not move from under the pointer.
    if (this.#isHorizontal || this.#isPointedAt) return [this.activeRow, this.activeRow];
    const [enabled, index] = [this.#enabled, this.#index];
    const above = enabled.findLast((other) => other < index) ?? -1;
    const below = enabled.find((other) => other > index) ?? this.rows;
    return [above + 1, below - 1];
  }

  /** @internal */
  override get takesFocus(): boolean {
    return this.#entries.length > 0;
  }

  /** @internal */
  draw(cells: Cells, row: number, { theme, isFocused, ...slot }: Look): void {
    const [entries, selected, keyColumns] = [this.#entries, this.#index, this.#keyColumns];
    const { places, before, after } = this.#page(slot);
    places.forEach(({ column, row: down, columns }, index) => {
      if (index <= before || index >= after) return;
      const { label, key = '', disabled } = entries[index];
      const isLit = isFocused && index === selected && !disabled;
      const plain: TextStyle = disabled ? { color: theme.color, dim: true } : { color: theme.color };
      const style: TextStyle = isLit ? { color: theme.accent, reverse: true, bold: true } : plain;
      // A label's own colours would break up the bar, or make a disabled entry look alive.
      const isPlain = isLit || disabled;
      const start = column + MARGIN;
      cells.text(column, row + down, ' '.repeat(columns), style);
      cells.text(start, row + down, key, isPlain ? style : { color: theme.accent });
      cells.text(start + keyColumns[index], row + down, isPlain ? wordsOf(label) : label, style);
      if (isLit) cells.text(column + 1, row + down, MARK, style);
    });
    if (before >= 0) cells.text(0, row, '‹', { color: theme.accent, bold: true });
    if (after < places.length) cells.text(slot.columns - 1, row, '›', { color: theme.accent, bold: true });
  }

  /** @internal */
  override key(event: KeyEvent): boolean {
    const { key, type } = event;
    this.#isPointedAt = false;
    if (this.spareKey(event)) return true;
    if (key === 'enter' || key === 'space') {
      if (type === 'press') this.#choose();
      return true;
    }
    const [enabled, index] = [this.#enabled, this.#index];
    const [back, forth] = this.#isHorizontal ? ['left', 'right'] : ['up', 'down'];
    // Past the end of a column, the focus goes on to the next widget, which may be this one again.
    const [first, last] = this.#isHorizontal ? [enabled[0], enabled.at(-1)] : [];
    const moves: Record<string, number | undefined> = {
      [back]: enabled.findLast((other) => other < index) ?? last,
      [forth]: enabled.find((other) => other > index) ?? first,
      home: enabled[0],
      end: enabled.at(-1),
    };
    const goal = Object.hasOwn(moves, key) ? moves[key] : undefined;
    if (goal !== undefined) this.selected = goal;
    return goal !== undefined;
  }

  /** @internal The key of a disabled entry does nothing, and is kept from the scene all the same. */
  override spareKey(event: KeyEvent): boolean {
    const entries = this.#entries;
    const index = entries.findIndex((entry) => !entry.disabled && isHotkey(entry, event));
    if (index >= 0 && event.type === 'press') {
      this.selected = index;
      this.#choose();
    }
    return index >= 0 || entries.some((entry) => isHotkey(entry, event));
  }

  /** @internal */
  override arrive(direction: number): void {
    if (!this.#isHorizontal) this.selected = this.#enabled.at(direction > 0 ? 0 : -1) ?? 0;
  }

  /** @internal */
  override point({ action, column, row }: Pointing, slot: Slot): void {
    const { places, before, after } = this.#page(slot);
    const index = places.findIndex(
      (place) => place.row === row && column >= place.column && column < place.column + place.columns,
    );
    const isOnNext = after < places.length && column >= Math.min(places[after].column, slot.columns - MARK_COLUMNS);
    const turn = before >= 0 && column < MARK_COLUMNS ? before : isOnNext ? after : undefined;
    if (action === 'press') this.#pressed = turn === undefined ? index : -1;
    if (turn !== undefined) {
      if (action === 'release' && this.#pressed < 0) this.selected = turn;
      return;
    }
    if (index < 0 || this.#entries[index].disabled) return;
    this.selected = index;
    this.#isPointedAt = true;
    if (action === 'release' && index === this.#pressed) this.#choose();
  }

  get #entries(): Entries {
    if (this.choices !== this.#checked && Array.isArray(this.choices)) checkChoices(this.choices);
    this.#checked = this.choices;
    return entriesOf(this.choices);
  }

  get #enabled(): number[] {
    return this.#entries.flatMap(({ disabled }, index) => (disabled ? [] : [index]));
  }

  /** The room before each label. In a column the labels line up. */
  get #keyColumns(): number[] {
    const own = this.#entries.map(({ key }) => (key === undefined ? 0 : columnsOf(key) + KEY_GAP));
    return this.#isHorizontal ? own : own.fill(own.reduce((most, columns) => Math.max(most, columns), 0));
  }

  get #widths(): number[] {
    const keyColumns = this.#keyColumns;
    return this.#entries.map(({ label }, index) => keyColumns[index] + columnsOf(label) + 2 * MARGIN);
  }

  /** `selected`, or the nearest entry that is enabled. */
  get #index(): number {
    const entries = this.#entries;
    const wanted = clamp(Math.floor(this.selected) || 0, 0, Math.max(0, entries.length - 1));
    if (!entries[wanted]?.disabled) return wanted;
    const enabled = this.#enabled;
    return enabled.find((index) => index > wanted) ?? enabled.at(-1) ?? wanted;
  }

  #choose(): void {
    const entry = this.#entries[this.#index];
    if (entry.disabled) return;
    checkHandler(nameOf(entry), entry.choose);
    // A choice in an object is called as its method.
    const owner = Array.isArray(this.choices) ? entry : this.choices;
    checkCallback(nameOf(entry), entry.choose, entry.choose?.call(owner));
  }

  /** `before` and `after` are the nearest entries that do not show, or lie past the ends. */
  #page(slot: Slot): { places: Place[]; before: number; after: number } {
    const [places, selected] = [this.#places(slot), this.#index];
    const cut = places.findIndex(({ column, columns }, index) => index > selected && column + columns > slot.columns);
    return { places, before: places.findLastIndex(({ column }) => column < 0), after: cut < 0 ? places.length : cut };
  }

  /** A row is centred. If it is too long, it turns by the page, so that pointing at a choice does not move it. */
  #places({ columns: room }: Slot): Place[] {
    if (!this.#isHorizontal) return this.#entries.map((_, row) => ({ column: 0, row, columns: room }));
    let next = Math.max(0, Math.floor((room - this.columns) / 2));
    let page = 0;
    const selected = this.#index;
    const places = this.#widths.map((columns, index) => {
      if (index <= selected && next + columns > page + room) page = next;
      next += columns;
      return { column: next - columns, row: 0, columns };
    });
    return places.map((place) => ({ ...place, column: place.column - page }));
  }
}
