import { CELL } from '@ttycade/graphics';
import { alike, type Row } from '../writing/rows.ts';

/** Rough costs in bytes: a cell in a new colour, one more like it, and a slide with its repair. */
const EDGE = 24;
const RUN = 2;
const SLIDE = 36;
/** As many as a cell has integers, so that the trail takes a row's indexes. */
const WAYS = CELL;

/** The cells from index `start` up to `end`, which want what lies `across` further on. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly across: number;
}

/**
 * Divides a row that crosses several layers, such as pipes in front of a skyline, into spans that each move as one.
 * It finds the cheapest path along the row, where each cell stays or moves with one of two layers.
 */
export class SpanPlanner {
  private readonly offsets = new Int32Array(WAYS);
  /** For each way, the least cost of a path that ends in it, and whether its last cell needs painting. */
  private readonly costs = new Int32Array(WAYS);
  private readonly painting = new Uint8Array(WAYS);
  /** For each cell and way, the way of the cell before. */
  private readonly trail: Uint8Array;

  constructor(columns: number) {
    this.trail = new Uint8Array(columns * WAYS);
  }

  /** The spans that move, from left to right, between indexes `first` and `last`. */
  plan(wanted: Row, shown: Row, first: number, last: number, one: number, other: number): Span[] {
    this.offsets.set([0, one, other]);
    this.costs.set([0, SLIDE, SLIDE]);
    this.painting.fill(0);
    for (let at = first; at < last; at += CELL) this.step(wanted, shown, at);
    return this.walkBack(first, last);
  }

  private step(wanted: Row, shown: Row, at: number): void {
    const { costs, painting, offsets, trail } = this;
    const best = this.cheapest();
    const least = costs[best];
    const repeats = at > 0 && alike(wanted, at, wanted, at - CELL);
    for (let way = 0; way < WAYS; way++) {
      const entry = way === 0 ? least : least + SLIDE;
      const from = at + offsets[way];
      const paints = from < 0 || from >= shown.length || !alike(wanted, at, shown, from);
      trail[at + way] = entry < costs[way] ? best : way;
      costs[way] = Math.min(entry, costs[way]) + (paints ? (repeats && painting[way] ? RUN : EDGE) : 0);
      painting[way] = paints ? 1 : 0;
    }
  }

  private cheapest(): number {
    const { costs } = this;
    const moving = costs[2] < costs[1] ? 2 : 1;
    return costs[moving] < costs[0] ? moving : 0;
  }

  private walkBack(first: number, last: number): Span[] {
    const spans: Span[] = [];
    for (let at = last - CELL, end = last, way = this.cheapest(); at >= first; at -= CELL) {
      const before = this.trail[at + way];
      if (before === way && at > first) continue;
      if (way !== 0) spans.unshift({ start: at, end, across: this.offsets[way] });
      end = at;
      way = before;
    }
    return spans;
  }
}
