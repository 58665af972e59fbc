import type { KeyEvent } from '@ttycade/core';
import { type Cells, measureText } from '@ttycade/graphics';
import { Widget } from '@ttycade/ui';
import { COLORS } from './colors.ts';

type Pointing = Parameters<NonNullable<Widget['point']>>[0];
type Place = { readonly index: number; readonly column: number; readonly columns: number };

/** The room on each side of a name: the widest with which all the names fit, or else the last. */
const MARGINS = [3, 2, 1];
/** At each end of a row that turns by the page. */
const ARROW_COLUMNS = 2;

/** A row of names to choose from. Unlike `ui.menu`, it closes the names up before it takes a second page. */
export class NameBar extends Widget {
  selected: number;
  readonly #names: readonly string[];
  readonly #widths: readonly number[];
  readonly #choose: (index: number) => void;
  #pressed: number | undefined;

  constructor(names: readonly string[], selected: number, choose: (index: number) => void) {
    super();
    this.#names = names;
    this.#widths = names.map((name) => measureText(name).columns);
    this.selected = selected;
    this.#choose = choose;
  }

  get columns(): number {
    return this.#widthWith(MARGINS[0]);
  }

  step(by: number): void {
    this.selected = (this.selected + by + this.#names.length) % this.#names.length;
  }

  draw(cells: Cells, row: number, { columns: room }: { readonly columns: number }): void {
    const { places, margin, before, after } = this.#page(room);
    for (const { index, column, columns } of places) {
      const isLit = index === this.selected;
      const style = isLit ? { color: COLORS.accent, reverse: true, bold: true } : { color: COLORS.color };
      cells.text(column, row, ' '.repeat(columns), style);
      cells.text(column + margin, row, this.#names[index], style);
      if (isLit) cells.text(column + Math.max(0, margin - 2), row, '►', style);
    }
    if (before !== undefined) cells.text(0, row, '‹', { color: COLORS.accent, bold: true });
    if (after !== undefined) cells.text(room - 1, row, '›', { color: COLORS.accent, bold: true });
  }

  override key({ key, type }: KeyEvent): boolean {
    if (key === 'left' || key === 'right') this.step(key === 'left' ? -1 : 1);
    else if (key === 'home' || key === 'end') this.selected = key === 'home' ? 0 : this.#names.length - 1;
    else if (key !== 'enter' && key !== 'space') return false;
    else if (type === 'press') this.#choose(this.selected);
    return true;
  }

  override point({ action, column, row }: Pointing, { columns: room }: { readonly columns: number }): void {
    const { places, before, after } = this.#page(room);
    const turn = column < ARROW_COLUMNS ? before : column >= room - ARROW_COLUMNS ? after : undefined;
    const under = places.find((place) => column >= place.column && column < place.column + place.columns);
    const index = row === 0 && turn === undefined ? under?.index : undefined;
    if (action === 'press') this.#pressed = index;
    if (index !== undefined) this.selected = index;
    if (action !== 'release') return;
    if (index !== undefined && index === this.#pressed) this.#choose(index);
    else if (turn !== undefined && this.#pressed === undefined) this.selected = turn;
  }

  #widthWith(margin: number): number {
    return this.#widths.reduce((sum, width) => sum + width + 2 * margin, 0);
  }

  /** The page with the selected name. `before` and `after` are the nearest names on other pages. */
  #page(room: number): { places: Place[]; margin: number; before?: number; after?: number } {
    const fitting = MARGINS.find((margin) => this.#widthWith(margin) <= room);
    const margin = fitting ?? 1;
    const start = fitting ? Math.floor((room - this.#widthWith(margin)) / 2) : ARROW_COLUMNS;
    let [places, column, after]: [Place[], number, number?] = [[], start];
    for (const [index, width] of this.#widths.entries()) {
      const columns = width + 2 * margin;
      if (!fitting && places.length > 0 && column + columns > room - ARROW_COLUMNS) {
        if (index > this.selected) {
          after = index;
          break;
        }
        [places, column] = [[], start];
      }
      places.push({ index, column, columns });
      column += columns;
    }
    return { places, margin, before: places[0]?.index > 0 ? places[0].index - 1 : undefined, after };
  }
}
