import { clamp } from '@ttycade/core';
import { COLORS } from '../../keys/colors.ts';
import type { TimeMachine } from '../play/time-machine.ts';
import type { Line } from '../view/lines.ts';
import type { Pane } from './pane.ts';
import { type Item, itemsOf } from './world-items.ts';

/** A line of the tree: an item's title, or the `offset`th line of its details. */
interface Row {
  readonly item: Item;
  readonly offset: number;
  readonly detail?: Line;
}

/** Scenes, resources and entities as a tree. The cursor stays with its item while others come and go. */
export class WorldPane implements Pane {
  readonly title = 'World';
  readonly #machine: TimeMachine;
  readonly #open = new Set<string>();
  #rows: Row[] = [];
  #cursor = 0;
  #top = 0;

  constructor(machine: TimeMachine) {
    this.#machine = machine;
  }

  /** The entity under the cursor. */
  get chosen(): Item['subject'] {
    return this.#rows[this.#cursor]?.item.subject;
  }

  lines(width: number, rows: number): Line[] {
    this.#refresh(width);
    const top = clamp(this.#top, this.#cursor - rows + 1, this.#cursor);
    this.#top = clamp(top, 0, Math.max(0, this.#rows.length - rows));
    return this.#rows.slice(this.#top, this.#top + rows).map(({ item, detail }, index) => {
      const sign = item.details ? (this.#open.has(item.key) ? '- ' : '+ ') : '';
      const line = detail ?? { left: [[sign, COLORS.hint], ...item.title()] };
      return this.#top + index === this.#cursor ? { ...line, isChosen: true } : line;
    });
  }

  scroll(lines: number): void {
    this.#cursor = clamp(this.#cursor + lines, 0, Math.max(0, this.#rows.length - 1));
  }

  /** Shows or hides the values of the item under the cursor. */
  unfold(isOpen: boolean): void {
    const row = this.#rows[this.#cursor];
    if (!row) return;
    this.#cursor -= isOpen ? 0 : row.offset;
    if (!isOpen) this.#open.delete(row.item.key);
    else if (!this.#open.has(row.item.key)) {
      this.#open.add(row.item.key);
      // Scrolling is clamped later, so this shows as much of it as can be.
      this.#top = this.#cursor;
    }
  }

  #refresh(width: number): void {
    const { session } = this.#machine;
    const old: Row | undefined = this.#rows[this.#cursor];
    this.#rows = (session ? itemsOf(session) : []).flatMap((item): Row[] => {
      const details = (this.#open.has(item.key) && item.details?.(width)) || [];
      return [{ item, offset: 0 }, ...details.map((detail, index) => ({ item, offset: index + 1, detail }))];
    });
    const found = this.#rows.findLastIndex(({ item, offset }) => item.key === old?.item.key && offset <= old.offset);
    if (found >= 0) this.#top += found - this.#cursor;
    this.scroll(found >= 0 ? found - this.#cursor : 0);
  }
}
