import { CELL, CODE } from './cell.ts';

/** The codes from here up to `CODE` lie past Unicode, and stand for graphemes of several code points. */
export const FIRST_CLUSTER = 0x110000;
const CODES = CODE + 1 - FIRST_CLUSTER;
const MOST_TRIES = 64;
const LEAST_BETWEEN_SWEEPS = 1024;

/**
 * Numbers the graphemes of several code points in one grid, so that a cell stays an integer. Each grid has a table of
 * its own, which no other can fill. A code comes from a hash, so that grids of equal text nearly always hold equal numbers.
 */
export class Clusters {
  /** Rises whenever codes are given up, after which one may come to mean another grapheme. */
  sweeps = 0;
  private readonly texts = new Map<number, string>();
  private sinceSweep = 0;

  textOf(code: number): string | undefined {
    return this.texts.get(code);
  }

  /** The code for a grapheme that is about to be written into `cells`. If there is no room, its first code point. */
  codeOf(text: string, cells: Int32Array): number {
    let hash = hashOf(text);
    for (let tries = 0; tries < MOST_TRIES; tries++, hash = stir(hash, tries)) {
      const code = FIRST_CLUSTER + ((hash >>> 0) % CODES);
      const taken = this.texts.get(code);
      if (taken === text) return code;
      if (taken !== undefined) continue;
      this.sweepIfDue(cells);
      this.texts.set(code, text);
      return code;
    }
    this.sweepIfDue(cells);
    return text.codePointAt(0) as number;
  }

  /** Drops what no cell holds. A sweep reads every cell, so a larger grid waits longer for one. */
  private sweepIfDue(cells: Int32Array): void {
    if (++this.sinceSweep < Math.max(LEAST_BETWEEN_SWEEPS, cells.length / CELL / 8)) return;
    const held = new Set<number>();
    for (let at = 0; at < cells.length; at += CELL) if ((cells[at] & CODE) >= FIRST_CLUSTER) held.add(cells[at] & CODE);
    for (const code of this.texts.keys()) if (!held.has(code)) this.texts.delete(code);
    this.sinceSweep = 0;
    this.sweeps++;
  }
}

function stir(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = stir(hash, text.charCodeAt(at));
  return hash;
}
