import { checkKeys, type Random } from '@ttycade/core';
import type { Square } from '@ttycade/render';
import { shown } from '../shown.ts';

const [LEAST_SIDE, MOST_SIDE] = [5, 1024];

export interface MapSize {
  readonly columns: number;
  readonly rows: number;
}

/** A generated map, as plain data that a save can hold. Its edge is wall, and all its floor is joined. */
export interface Layout {
  /** A string for each row, with `#` for wall and `.` for floor, as `tileMap` takes. */
  lines: string[];
  /** Every floor square, row by row. */
  floor: Square[];
}

export function checkRandom(caller: string, random: Random): void {
  if (typeof random?.float !== 'function') {
    throw new Error(`${caller} takes the context's \`random\` first, or one from createRandom(seed).`);
  }
}

/** Solid rock for a generator to dig in. */
export class Rock {
  readonly columns: number;
  readonly rows: number;
  /** 1 for floor, row by row. */
  readonly dug: Uint8Array;

  constructor(caller: string, size: MapSize) {
    const { columns, rows } = size ?? {};
    checkKeys(`${caller} option`, size ?? {}, ['columns', 'rows']);
    if (![columns, rows].every((side) => Number.isInteger(side) && side >= LEAST_SIDE && side <= MOST_SIDE)) {
      throw new Error(
        `${caller} needs { columns, rows }, each a whole number from ${LEAST_SIDE} to ${MOST_SIDE}, not ${shown(columns)} and ${shown(rows)}.`,
      );
    }
    this.columns = columns;
    this.rows = rows;
    this.dug = new Uint8Array(columns * rows);
  }

  /** Digs out the rectangle between two corners, both included. */
  dig(a: Square, b: Square): void {
    const [left, right] = [Math.min(a.column, b.column), Math.max(a.column, b.column)];
    for (let row = Math.min(a.row, b.row); row <= Math.max(a.row, b.row); row++) {
      this.dug.fill(1, row * this.columns + left, row * this.columns + right + 1);
    }
  }

  toLayout(): Layout {
    const layout: Layout = { lines: [], floor: [] };
    for (let row = 0; row < this.rows; row++) {
      let line = '';
      for (let column = 0; column < this.columns; column++) {
        const isFloor = this.dug[row * this.columns + column] === 1;
        line += isFloor ? '.' : '#';
        if (isFloor) layout.floor.push({ column, row });
      }
      layout.lines.push(line);
    }
    return layout;
  }
}
