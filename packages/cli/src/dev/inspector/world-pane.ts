import { clamp } from '@ttycade/core';
import { COLORS } from '../../keys/colors.ts';
import { type Line, lengthOf, type Span, shorten } from '../lines.ts';
import type { TimeMachine } from '../play/time-machine.ts';
import type { Pane } from './pane.ts';
import type { Branch } from './values.ts';
import { type Root, rootsOf } from './world-tree.ts';

interface Row {
  readonly root: Root;
  readonly branch: Branch;
  readonly path: string;
  readonly depth: number;
  readonly isOpen: boolean;
}

const LEAST_VALUE_CELLS = 8;

/** Scenes, resources and entities as a tree. The cursor stays with its entry while others come and go. */
export class WorldPane implements Pane {
  readonly title = 'World';
  readonly #machine: TimeMachine;
  /** By path, what has been opened or closed by hand. */
  readonly #isOpen = new Map<string, boolean>();
  #rows: Row[] = [];
  #cursor = 0;
  #top = 0;

  constructor(machine: TimeMachine) {
    this.#machine = machine;
  }

  /** The entity under the cursor. */
  get chosen(): Root['subject'] {
    return this.#rows[this.#cursor]?.root.subject;
  }

  lines(width: number, rows: number): Line[] {
    this.#refresh();
    const top = clamp(this.#top, this.#cursor - rows + 1, this.#cursor);
    this.#top = clamp(top, 0, Math.max(0, this.#rows.length - rows));
    return this.#rows
      .slice(this.#top, this.#top + rows)
      .map((row, index) => ({ ...lineOf(row, width), isChosen: this.#top + index === this.#cursor }));
  }

  scroll(lines: number): void {
    this.#cursor = clamp(this.#cursor + lines, 0, Math.max(0, this.#rows.length - 1));
  }

  open(): void {
    const row = this.#rows[this.#cursor];
    if (!row?.branch.children || row.isOpen) return;
    this.#isOpen.set(row.path, true);
    // To the top, to show as much of it as there is room for.
    if (row.depth === 0) this.#top = this.#cursor;
    this.#refresh();
  }

  /** Closes the entry under the cursor, or else the one that it is in. */
  close(): void {
    const row = this.#rows[this.#cursor];
    if (!row || (row.depth === 0 && !row.isOpen)) return;
    if (!row.isOpen) this.#cursor = this.#rows.findLastIndex(({ depth }, at) => at < this.#cursor && depth < row.depth);
    this.#isOpen.set(this.#rows[this.#cursor].path, false);
    this.#refresh();
  }

  #refresh(): void {
    const { session } = this.#machine;
    const old = this.#rows[this.#cursor]?.path;
    const rows: Row[] = [];
    const add = (root: Root, branch: Branch, parent: string, depth: number): void => {
      const path = `${parent}/${branch.key}`;
      const isOpen = branch.children !== undefined && (this.#isOpen.get(path) ?? branch.startsOpen ?? false);
      rows.push({ root, branch, path, depth, isOpen });
      if (isOpen) for (const child of branch.children()) add(root, child, path, depth + 1);
    };
    for (const root of session ? rootsOf(session) : []) add(root, root, '', 0);
    this.#rows = rows;
    // Two entries may share a name, and then the cursor keeps to its own.
    const found = rows[this.#cursor]?.path === old ? this.#cursor : rows.findIndex(({ path }) => path === old);
    const shift = found < 0 ? 0 : found - this.#cursor;
    this.#top += shift;
    this.scroll(shift);
  }
}

function lineOf({ branch, depth, isOpen }: Row, width: number): Line {
  const sign = branch.children ? (isOpen ? '- ' : '+ ') : depth > 0 ? '  ' : '';
  const left: Span[] = [[' '.repeat(depth) + sign, COLORS.hint], ...branch.label()];
  if (!branch.value || isOpen) return { left };
  const [text, color] = branch.value();
  return { left, right: [[shorten(text, Math.max(LEAST_VALUE_CELLS, width - lengthOf(left) - 1)), color]] };
}
