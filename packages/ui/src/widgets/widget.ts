import { type KeyEvent, quote } from '@ttycade/core';
import { type Cells, measureText, type Text } from '@ttycade/graphics';
import type { ThemeFields } from '../theme.ts';

/** The room that a widget is given. */
export interface Slot {
  readonly columns: number;
  /** Where labels start, and where fields and bars do. They are the same for a whole panel, so that all line up. */
  readonly margin: number;
  readonly start: number;
}

export interface Look extends Slot {
  readonly theme: ThemeFields;
  readonly isFocused: boolean;
  /** Whether any widget has the focus, and so is first in line for Enter. */
  readonly hasFocusedWidget: boolean;
}

/** The left button at a cell counted from a widget's corner. `drag` and `release` go to the widget that was pressed. */
export interface Pointing {
  readonly action: 'move' | 'press' | 'drag' | 'release';
  readonly column: number;
  readonly row: number;
}

/** What has the focus is marked as well as coloured, for displays with no colour. */
export const MARK = '►';

/** Most labels are plain ASCII, and a long menu is measured for each move of the mouse. */
export const columnsOf = (text: Text): number =>
  typeof text === 'string' && !/[^ -~]/.test(text) ? text.length : measureText(text).columns;

export function wordsOf(text: Text): string {
  if (Array.isArray(text)) return text.map(wordsOf).join('');
  return typeof text === 'object' && text !== null ? wordsOf((text as { text: Text }).text) : String(text);
}

/** An item of a panel, made by one of the functions of `ui`. Its fields may be read and set at any time. */
export abstract class Widget {
  // The other members are not published, and anything at all would pass for an empty class.
  declare private readonly isWidget: true;

  /** @internal Shown to its left, if it is a field or a bar. */
  declare label?: string;

  /** @internal The columns that it would like beside its label. */
  abstract get columns(): number;

  /** @internal */
  get rows(): number {
    return 1;
  }

  /** @internal Its height, for a widget that wraps. */
  rowsIn(_slot: Slot): number {
    return this.rows;
  }

  /** @internal The row that must stay in view while it has the focus. */
  get activeRow(): number {
    return 0;
  }

  /** @internal The first and last rows to show with the active one, where there is room. */
  get rowsToShow(): [number, number] {
    return [this.activeRow, this.activeRow];
  }

  /** @internal Whether a script may be waiting for the player to read it. */
  get isUnread(): boolean {
    return false;
  }

  /** @internal */
  get takesFocus(): boolean {
    return true;
  }

  /** @internal */
  abstract draw(cells: Cells, row: number, look: Look): void;

  /** @internal Tells whether the key was used. */
  key?(event: KeyEvent): boolean;

  /** @internal Is offered, with or without the focus, a key that the focused widget left. Tells whether it was used. */
  spareKey?(event: KeyEvent, slot: () => Slot): boolean;

  /** @internal The wheel has turned over it. Tells whether it scrolls at all. */
  scroll?(step: number, slot: Slot): boolean;

  /** @internal Called in each tick that it shows. */
  advance?(seconds: number): void;

  /** @internal Shows at once what is still to come. Tells whether there was any. */
  hurry?(): boolean;

  /** @internal The player has read it. Tells whether it was waiting for that. */
  dismiss?(): boolean;

  /** @internal */
  point?(pointing: Pointing, slot: Slot): void;

  /** @internal */
  paste?(text: string): void;

  /** @internal The arrows have brought the focus here, from above (1) or below (-1). */
  arrive?(direction: number): void;
}

/** The columns for a mark and a space on each side of it. */
export const MARGIN = 3;

const ARROW_COLUMNS = 2;

/** Where a widget's text wraps, to leave room on the right for the arrows that show there is more. */
export const wrapOf = ({ columns }: Slot): number => Math.max(1, columns - ARROW_COLUMNS);

export function drawLabel(cells: Cells, row: number, label: string, { theme, isFocused, margin }: Look): void {
  const style = { color: isFocused ? theme.accent : theme.color, bold: isFocused };
  if (isFocused) cells.text(1, row, MARK, style);
  cells.text(margin, row, label, style);
}

export function checkCount(name: string, count: number, most: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= most) return;
  throw new Error(`${name} must be a whole number from 1 to ${most}, not ${quote(count)}.`);
}

export function checkHandler(name: string, handler: unknown): void {
  if (typeof handler !== 'function') throw new Error(`${name} must be a function, such as () => scenes.pop().`);
}
