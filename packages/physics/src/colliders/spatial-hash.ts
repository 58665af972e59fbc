import type { Box } from './box.ts';

/** A box that covers more cells than this is cheaper to test against everything. */
const MOST_CELLS = 64;
const FARTHEST_CELL = 2 ** 30;
/** An entry is a box's index, and the column and row of one cell that it covers. */
const ENTRY = 3;

/**
 * Finds boxes that may touch. It is rebuilt from nothing by a counting sort, which costs less than tracking moves.
 * Two boxes can share several cells, so they are reported only from the one that holds their overlap's top left.
 */
export class SpatialHash {
  #boxes: readonly Box[] = [];
  #large: number[] = [];
  #scale = 1;
  #bucketMask = 0;
  /** For each box: its first column, first row, last column and last row. */
  #spans = new Int32Array(0);
  #bucketEnds = new Int32Array(0);
  #entries = new Int32Array(0);

  build(boxes: readonly Box[]): void {
    this.#boxes = boxes;
    this.#scale = 1 / cellSizeFor(boxes);
    const count = this.#measureSpans();
    this.#bucketMask = 2 ** Math.ceil(Math.log2(count + 1)) - 1;
    this.#bucketEnds = atLeast(this.#bucketEnds, this.#bucketMask + 1).fill(0, 0, this.#bucketMask + 1);
    this.#entries = atLeast(this.#entries, count * ENTRY);
    this.#distribute(false);
    for (let bucket = 0, start = 0; bucket <= this.#bucketMask; bucket++) {
      const size = this.#bucketEnds[bucket];
      this.#bucketEnds[bucket] = start;
      start += size;
    }
    this.#distribute(true);
  }

  /** Calls back once for each pair of boxes that share a cell, lower index first. */
  pairs(visit: (first: number, second: number) => void): void {
    const [entries, spans, ends] = [this.#entries, this.#spans, this.#bucketEnds];
    for (let bucket = 0, start = 0; bucket <= this.#bucketMask; start = ends[bucket++]) {
      for (let a = start; a < ends[bucket]; a += ENTRY) {
        const first = entries[a];
        const column = entries[a + 1];
        const row = entries[a + 2];
        for (let b = a + ENTRY; b < ends[bucket]; b += ENTRY) {
          const second = entries[b];
          if (entries[b + 1] !== column || entries[b + 2] !== row) continue;
          if (Math.max(spans[first * 4], spans[second * 4]) !== column) continue;
          if (Math.max(spans[first * 4 + 1], spans[second * 4 + 1]) === row) visit(first, second);
        }
      }
    }
    for (const large of this.#large) {
      for (let other = 0; other < this.#boxes.length; other++) {
        const isLarge = spans[other * 4 + 2] < spans[other * 4];
        if (!isLarge || other > large) visit(Math.min(large, other), Math.max(large, other));
      }
    }
  }

  /** The indices of the boxes that may touch an area, in order. */
  near(area: Box): number[] {
    const [left, top, right, bottom] = [area.left, area.top, area.right, area.bottom].map((edge) => this.#cellOf(edge));
    if ((right - left + 1) * (bottom - top + 1) > this.#boxes.length) return this.#boxes.map((_, index) => index);
    const [entries, spans, ends] = [this.#entries, this.#spans, this.#bucketEnds];
    const found = [...this.#large];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const bucket = this.#bucketOf(column, row);
        for (let at = bucket === 0 ? 0 : ends[bucket - 1]; at < ends[bucket]; at += ENTRY) {
          const index = entries[at];
          if (entries[at + 1] !== column || entries[at + 2] !== row) continue;
          if (Math.max(spans[index * 4], left) === column && Math.max(spans[index * 4 + 1], top) === row)
            found.push(index);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }

  /** Gives the number of entries. A large box gets an empty span. */
  #measureSpans(): number {
    const boxes = this.#boxes;
    const spans = atLeast(this.#spans, boxes.length * 4);
    this.#spans = spans;
    this.#large = [];
    let count = 0;
    for (let index = 0, at = 0; index < boxes.length; index++, at += 4) {
      const box = boxes[index];
      spans[at] = this.#cellOf(box.left);
      spans[at + 1] = this.#cellOf(box.top);
      spans[at + 2] = Math.max(spans[at], this.#cellOf(box.right));
      spans[at + 3] = Math.max(spans[at + 1], this.#cellOf(box.bottom));
      const cells = (spans[at + 2] - spans[at] + 1) * (spans[at + 3] - spans[at + 1] + 1);
      if (cells <= MOST_CELLS) count += cells;
      else {
        spans[at + 2] = spans[at] - 1;
        spans[at + 3] = spans[at + 1];
        this.#large.push(index);
      }
    }
    return count;
  }

  /** Moves each bucket's end on by its entries: first to count them, then to place them. */
  #distribute(place: boolean): void {
    const [entries, spans, ends] = [this.#entries, this.#spans, this.#bucketEnds];
    for (let index = 0, at = 0; index < this.#boxes.length; index++, at += 4) {
      for (let row = spans[at + 1]; row <= spans[at + 3]; row++) {
        for (let column = spans[at]; column <= spans[at + 2]; column++) {
          const bucket = this.#bucketOf(column, row);
          const end = ends[bucket];
          ends[bucket] = end + ENTRY;
          if (!place) continue;
          entries[end] = index;
          entries[end + 1] = column;
          entries[end + 2] = row;
        }
      }
    }
  }

  #cellOf(pixels: number): number {
    return Math.max(-FARTHEST_CELL, Math.min(FARTHEST_CELL, Math.floor(pixels * this.#scale))) | 0;
  }

  /** Cells of one row get neighbouring buckets, which keeps a box's entries close in memory. */
  #bucketOf(column: number, row: number): number {
    return (column + (Math.imul(row, 0x9e3779b1) >>> 8)) & this.#bucketMask;
  }
}

/** Three times the median size, from a sample: most boxes then cover one or two cells, and one huge box changes nothing. */
function cellSizeFor(boxes: readonly Box[]): number {
  const sizes: number[] = [];
  for (let index = 0; index < boxes.length; index += Math.ceil(boxes.length / 15)) {
    const { left, top, right, bottom } = boxes[index];
    sizes.push(Math.max(right - left, bottom - top) || 0);
  }
  return 3 * Math.max(1, sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0);
}

function atLeast(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  return array.length >= length ? array : new Int32Array(length * 2);
}
