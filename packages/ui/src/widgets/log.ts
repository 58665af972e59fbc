import { checkKeys, clamp, type KeyEvent } from '@ttycade/core';
import { Cells, MOST_COLUMNS, MOST_ROWS, measureText, type Text } from '@ttycade/graphics';
import { checkCount, type Look, type Slot, Widget, wrapOf } from './widget.ts';

export interface LogOptions {
  /** The list to show and add to, oldest first. Give one from a save or a resource, and the log lasts as long as that. */
  lines?: Text[];
  /** Its height: 5 unless given. */
  rows?: number;
  /** The width that it asks of a panel with no `columns`: 40 unless given. */
  columns?: number;
  /** The most lines that `add` keeps: 200 unless given. */
  limit?: number;
}

export class Log extends Widget {
  /** Oldest first. */
  lines: Text[];
  readonly #size: Required<Omit<LogOptions, 'lines'>>;
  /** Rows hidden below, and the newest line then. A newer one brings the view back to the end. */
  #scrolled: { rows: number; count: number; newest?: Text } = { rows: 0, count: 0 };

  /** @internal */
  constructor(options: LogOptions) {
    super();
    checkKeys('log option', options, ['lines', 'rows', 'columns', 'limit']);
    const { lines = [], rows = 5, columns = 40, limit = 200 } = options;
    if (!Array.isArray(lines)) throw new Error("A log's lines are a list, such as ['You wake up.'].");
    checkCount("A log's rows", rows, MOST_ROWS);
    checkCount("A log's columns", columns, MOST_COLUMNS);
    checkCount("A log's limit", limit, 10_000);
    this.lines = lines;
    this.#size = { rows, columns, limit };
  }

  /** Adds a line at the end, and scrolls to it. */
  add(line: Text): void {
    // Refuses a slip here, rather than in a later frame.
    measureText(line);
    this.lines.push(line);
    this.lines.splice(0, this.lines.length - this.#size.limit);
    this.#scrolled.rows = 0;
  }

  /** @internal */
  get columns(): number {
    return this.#size.columns;
  }

  /** @internal */
  override get rows(): number {
    return this.#size.rows;
  }

  /** @internal */
  override get takesFocus(): boolean {
    return false;
  }

  /** @internal */
  draw(cells: Cells, row: number, look: Look): void {
    const { color, muted, accent } = look.theme;
    const { tail, total } = this.#tail(this.#hiddenBelow + this.rows + 1, look);
    const above = Math.max(0, total - this.rows - this.#hiddenBelow);
    const window = new Cells(look.columns, this.rows);
    let next = -above;
    for (const { line, rows } of tail) {
      if (next < this.rows) window.text(0, next, line, { color, wrap: wrapOf(look) });
      next += rows;
    }
    if (above > 0) window.text(look.columns - 1, 0, '▲', { color: muted });
    if (next > this.rows) window.text(look.columns - 1, this.rows - 1, '▼', { color: accent });
    cells.blit(window, 0, row);
  }

  /** @internal */
  override spareKey({ key }: KeyEvent, slot: () => Slot): boolean {
    if (key !== 'pageup' && key !== 'pagedown') return false;
    return this.scroll((key === 'pageup' ? -1 : 1) * Math.max(1, this.rows - 1), slot());
  }

  /** @internal */
  override scroll(step: number, slot: Slot): boolean {
    const wanted = Math.max(0, this.#hiddenBelow - step);
    const most = Math.max(0, this.#tail(wanted + this.rows + 1, slot).total - this.rows);
    this.#scrolled = { rows: clamp(wanted, 0, most), count: this.lines.length, newest: this.lines.at(-1) };
    return most > 0;
  }

  get #hiddenBelow(): number {
    const { rows, count, newest } = this.#scrolled;
    return count === this.lines.length && newest === this.lines.at(-1) ? rows : 0;
  }

  /** The newest lines that fill some rows. Older ones are not measured, so a long log costs no more than a short one. */
  #tail(wanted: number, slot: Slot): { tail: { line: Text; rows: number }[]; total: number } {
    const tail = [];
    let total = 0;
    for (let index = this.lines.length - 1; index >= 0 && total < wanted; index--) {
      const line = this.lines[index];
      const { rows } = measureText(line, { wrap: wrapOf(slot) });
      tail.push({ line, rows });
      total += rows;
    }
    return { tail: tail.reverse(), total };
  }
}
