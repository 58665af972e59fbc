import { checkCallback, checkKeys, clamp, type KeyEvent } from '@ttycade/core';
import type { Cells, TextStyle } from '@ttycade/graphics';
import { checkHandler, columnsOf, type Look, MARGIN, MARK, type Pointing, type Slot, Widget } from './widget.ts';

export type Choices = Readonly<Record<string, () => void>>;

export interface MenuOptions {
  /** Sets the choices side by side, like buttons. */
  horizontal?: boolean;
  selected?: number;
}

export function checkChoices(choices: Choices): void {
  if (typeof choices !== 'object' || choices === null || Array.isArray(choices)) {
    throw new Error('Choices are an object of labels and what each does, such as { Resume: () => scenes.pop() }.');
  }
  for (const [label, action] of Object.entries(choices)) checkHandler(`The choice "${label}"`, action);
}

export class Menu extends Widget {
  /** What each label does. Replace it to change the menu. */
  choices: Choices;
  /** The index of the highlighted choice. */
  selected: number;
  readonly #isHorizontal: boolean;
  #pressed = -1;

  /** @internal */
  constructor(choices: Choices, options: MenuOptions) {
    super();
    checkKeys('menu option', options, ['horizontal', 'selected']);
    checkChoices(choices);
    this.choices = choices;
    this.selected = options.selected ?? 0;
    this.#isHorizontal = options.horizontal ?? false;
  }

  /** @internal */
  get columns(): number {
    return this.#widths.reduce((all, width) => (this.#isHorizontal ? all + width : Math.max(all, width)), 0);
  }

  /** @internal */
  override get rows(): number {
    return this.#isHorizontal ? 1 : this.#labels.length;
  }

  /** @internal */
  override get activeRow(): number {
    return this.#isHorizontal ? 0 : this.#index;
  }

  /** @internal */
  override get takesFocus(): boolean {
    return this.#labels.length > 0;
  }

  /** @internal */
  draw(cells: Cells, row: number, { theme, isFocused, ...slot }: Look): void {
    const [labels, selected] = [this.#labels, this.#index];
    this.#places(slot).forEach(({ column, row: down, columns }, index) => {
      const isLit = isFocused && index === selected;
      const style: TextStyle = isLit ? { color: theme.accent, reverse: true, bold: true } : { color: theme.color };
      cells.text(column, row + down, ' '.repeat(columns), style);
      cells.text(column + MARGIN, row + down, labels[index], style);
      if (isLit) cells.text(column + 1, row + down, MARK, style);
    });
  }

  /** @internal */
  override key({ key, type }: KeyEvent): boolean {
    const count = this.#labels.length;
    const [back, forth] = this.#isHorizontal ? ['left', 'right'] : ['up', 'down'];
    const moves: Record<string, number> = {
      [back]: this.#index - 1,
      [forth]: this.#index + 1,
      home: 0,
      end: count - 1,
    };
    if (key === 'enter' || key === 'space') {
      if (type === 'press') this.#choose();
      return true;
    }
    if (!Object.hasOwn(moves, key)) return false;
    // Past the end of a column, the focus goes on to the next widget, which may be this one again.
    if (!this.#isHorizontal && !(moves[key] >= 0 && moves[key] < count)) return false;
    this.selected = (moves[key] + count) % count;
    return true;
  }

  /** @internal */
  override arrive(direction: number): void {
    if (!this.#isHorizontal) this.selected = direction > 0 ? 0 : this.#labels.length - 1;
  }

  /** @internal */
  override point({ action, column, row }: Pointing, slot: Slot): void {
    const index = this.#places(slot).findIndex(
      (place) => place.row === row && column >= place.column && column < place.column + place.columns,
    );
    if (action === 'press') this.#pressed = index;
    if (index < 0) return;
    this.selected = index;
    if (action === 'release' && index === this.#pressed) this.#choose();
  }

  get #labels(): string[] {
    return Object.keys(this.choices);
  }

  get #widths(): number[] {
    return this.#labels.map((label) => columnsOf(label) + 2 * MARGIN);
  }

  get #index(): number {
    return clamp(Math.floor(this.selected) || 0, 0, Math.max(0, this.#labels.length - 1));
  }

  #choose(): void {
    const label = this.#labels[this.#index];
    checkCallback(`The choice "${label}"`, this.choices[label], this.choices[label]());
  }

  /** A row is centred. If it is too long, it turns by the page, so that pointing at a choice does not move it. */
  #places({ columns: room }: Slot): { column: number; row: number; columns: number }[] {
    if (!this.#isHorizontal) return this.#labels.map((_, row) => ({ column: 0, row, columns: room }));
    let next = Math.max(0, Math.floor((room - this.columns) / 2));
    let page = 0;
    const places = this.#widths.map((columns, index) => {
      if (index <= this.#index && next + columns > page + room) page = next;
      next += columns;
      return { column: next - columns, row: 0, columns };
    });
    return places.map((place) => ({ ...place, column: place.column - page }));
  }
}
