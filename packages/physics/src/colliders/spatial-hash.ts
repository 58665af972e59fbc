import type { Box } from './box.ts';
import { BoxTree } from './box-tree.ts';

/** A box that covers more cells than this is cheaper to test against everything. */
const MOST_CELLS = 64;
/** Edges are kept as whole steps, with this many bits of them within a cell. */
const STEP_BITS = 6;
/** Two edges are then never further apart than 32 bits can hold. */
const FARTHEST_STEP = 2 ** 29;
/** An entry is a box's index and the key of one cell that it covers. */
const ENTRY = 2;
/** Past this many tests for each box, building a tree costs less. */
const MOST_TESTS = 64;

/**
 * Finds boxes that may touch. It is rebuilt from nothing by a counting sort, which costs less than tracking moves.
 * Two boxes can share several cells, so they are reported only from the one that holds their overlap's top left.
 * No one size of cell suits a mixture of tiny, huge and long boxes, so for those it hands the work to a tree.
 */
export class SpatialHash {
  #boxes: readonly Box[] = [];
  #large: number[] = [];
  #scale = 1;
  #bucketMask = 0;
  /** For each box, in steps: its left, top, right and bottom. */
  #edges = new Int32Array(0);
  #bucketEnds = new Int32Array(0);
  #entries = new Int32Array(0);
  #entryCount = 0;
  /** The entries before they are sorted, and then room for `pairs` to work in. */
  #scratch = new Int32Array(0);
  #tree: BoxTree | undefined;
  /** The boxes and cells that `near` has tried since the build, less a fair share for each call. */
  #waste = 0;

  build(boxes: readonly Box[]): void {
    this.#boxes = boxes;
    this.#tree = undefined;
    this.#waste = 0;
    this.#scale = 2 ** STEP_BITS / cellSizeFor(boxes);
    const count = this.#measureEdges();
    this.#entryCount = count;
    this.#bucketMask = 2 ** Math.ceil(Math.log2(count + 1)) - 1;
    this.#bucketEnds = atLeast(this.#bucketEnds, this.#bucketMask + 1).fill(0, 0, this.#bucketMask + 1);
    this.#entries = atLeast(this.#entries, count * ENTRY);
    this.#scratch = atLeast(this.#scratch, count * ENTRY);
    this.#listEntries();
    this.#sortEntries();
  }

  /**
   * Calls back once for each pair of boxes that may touch, lower index first.
   * Each entry is tried against the next in its bucket, then the next but one, and so on. Outcomes are added up from
   * sign bits: in a crowd the processor cannot guess a branch, and wrong guesses would be most of the cost.
   */
  pairs(visit: (first: number, second: number) => void): void {
    if (this.#boxes.length < 2) return;
    if (this.#testsForPairs() > MOST_TESTS * this.#boxes.length) {
      this.#pairsFromTree(visit);
      return;
    }
    const [entries, edges, ends, mask] = [this.#entries, this.#edges, this.#bucketEnds, this.#bucketMask];
    const [open, close] = [this.#scratch.subarray(0, this.#entryCount), this.#scratch.subarray(this.#entryCount)];
    for (let at = 0; at < open.length; at++) open[at] = at * ENTRY;
    for (let gap = ENTRY, count = open.length; count > 0; gap += ENTRY) {
      let kept = 0;
      for (let at = 0; at < count; at++) {
        const entry = open[at];
        open[kept] = entry;
        kept += (entry + gap - ends[entries[entry + 1] & mask]) >>> 31;
      }
      count = kept;
      let found = 0;
      for (let at = 0; at < count; at++) {
        const a = entries[open[at]] * 4;
        const b = entries[open[at] + gap] * 4;
        close[found] = open[at];
        const across = (edges[a + 2] - edges[b]) | (edges[b + 2] - edges[a]);
        found += ~(across | (edges[a + 3] - edges[b + 1]) | (edges[b + 3] - edges[a + 1])) >>> 31;
      }
      for (let at = 0; at < found; at++) {
        const first = entries[close[at]];
        const second = entries[close[at] + gap];
        const left = Math.max(edges[first * 4], edges[second * 4]);
        const top = Math.max(edges[first * 4 + 1], edges[second * 4 + 1]);
        const key = keyOf(left >> STEP_BITS, top >> STEP_BITS);
        if (key === entries[close[at] + 1] && key === entries[close[at] + gap + 1]) visit(first, second);
      }
    }
    for (const large of this.#large) {
      for (let other = 0; other < this.#boxes.length; other++) {
        const isLarge = edges[other * 4 + 2] < edges[other * 4];
        if (!isLarge || other > large) visit(Math.min(large, other), Math.max(large, other));
      }
    }
  }

  /** The indices of the boxes that may touch an area, in order. */
  near(area: Box): number[] {
    if (this.#waste > MOST_TESTS * this.#boxes.length) this.#tree ??= new BoxTree(this.#boxes);
    if (this.#tree) return this.#tree.near(area);
    const sides = [area.left, area.top, area.right, area.bottom];
    const [left, top, right, bottom] = sides.map((edge) => this.#stepOf(edge) >> STEP_BITS);
    const cells = (right - left + 1) * (bottom - top + 1);
    this.#waste += Math.min(cells, this.#boxes.length) + 4 * this.#large.length - MOST_TESTS / 2;
    if (cells > this.#boxes.length) return this.#boxes.map((_, index) => index);
    const [entries, edges, ends] = [this.#entries, this.#edges, this.#bucketEnds];
    const found = [...this.#large];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const key = keyOf(column, row);
        const bucket = key & this.#bucketMask;
        for (let at = bucket === 0 ? 0 : ends[bucket - 1]; at < ends[bucket]; at += ENTRY) {
          const box = entries[at] * 4;
          this.#waste++;
          // A far cell may have the same key, so the box's own cells are checked as well.
          if (entries[at + 1] !== key || edges[box + 2] >> STEP_BITS < column || edges[box + 3] >> STEP_BITS < row)
            continue;
          if (Math.max(edges[box] >> STEP_BITS, left) !== column) continue;
          if (Math.max(edges[box + 1] >> STEP_BITS, top) === row) found.push(entries[at]);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }

  #testsForPairs(): number {
    const ends = this.#bucketEnds;
    let squares = 0;
    for (let bucket = 0, start = 0; bucket <= this.#bucketMask; start = ends[bucket++])
      squares += (ends[bucket] - start) * (ends[bucket] - start);
    return squares / (2 * ENTRY * ENTRY) + this.#large.length * this.#boxes.length;
  }

  /** The pairs come in the order that the cells would give, since the course of a seeded game depends on it. */
  #pairsFromTree(visit: (first: number, second: number) => void): void {
    const [boxes, edges] = [this.#boxes, this.#edges];
    this.#tree ??= new BoxTree(boxes);
    const isLarge = (index: number): boolean => edges[index * 4 + 2] < edges[index * 4];
    const found: [first: number, second: number, major: number, minor: number][] = [];
    for (let first = 0; first < boxes.length; first++) {
      for (const second of this.#tree.near(boxes[first])) {
        if (second <= first) continue;
        if (isLarge(first) || isLarge(second)) {
          const large = isLarge(first) ? first : second;
          found.push([first, second, this.#entryCount * ENTRY + large, first + second - large]);
          continue;
        }
        const left = Math.max(edges[first * 4], edges[second * 4]);
        const top = Math.max(edges[first * 4 + 1], edges[second * 4 + 1]);
        const key = keyOf(left >> STEP_BITS, top >> STEP_BITS);
        const entry = this.#entryOf(first, key);
        found.push([first, second, this.#entryOf(second, key) - entry, entry]);
      }
    }
    for (const [first, second] of found.sort((a, b) => a[2] - b[2] || a[3] - b[3])) visit(first, second);
  }

  /** A bucket's entries are in the order of their boxes, so it can be searched by halves. */
  #entryOf(index: number, key: number): number {
    const [entries, ends, bucket] = [this.#entries, this.#bucketEnds, key & this.#bucketMask];
    let [low, high] = [bucket === 0 ? 0 : ends[bucket - 1], ends[bucket]];
    while (low < high) {
      const middle = Math.floor((low + high) / (2 * ENTRY)) * ENTRY;
      if (entries[middle] < index) low = middle + ENTRY;
      else high = middle;
    }
    while (entries[low] === index && entries[low + 1] !== key) low += ENTRY;
    return low;
  }

  /** Gives the number of entries. A large box is made to cover no cell. */
  #measureEdges(): number {
    const boxes = this.#boxes;
    const edges = atLeast(this.#edges, boxes.length * 4);
    this.#edges = edges;
    this.#large = [];
    let count = 0;
    for (let index = 0, at = 0; index < boxes.length; index++, at += 4) {
      const box = boxes[index];
      edges[at] = this.#stepOf(box.left);
      edges[at + 1] = this.#stepOf(box.top);
      edges[at + 2] = Math.max(edges[at], this.#stepOf(box.right));
      edges[at + 3] = Math.max(edges[at + 1], this.#stepOf(box.bottom));
      const columns = (edges[at + 2] >> STEP_BITS) - (edges[at] >> STEP_BITS) + 1;
      const cells = columns * ((edges[at + 3] >> STEP_BITS) - (edges[at + 1] >> STEP_BITS) + 1);
      if (cells <= MOST_CELLS) count += cells;
      else {
        edges[at + 2] = edges[at] - 2 ** STEP_BITS;
        edges[at + 3] = edges[at + 1];
        this.#large.push(index);
      }
    }
    return count;
  }

  /** One flat loop over all entries, as a loop for each box would end at a point that cannot be guessed. */
  #listEntries(): void {
    const [listed, edges, length] = [this.#scratch, this.#edges, this.#entryCount * ENTRY];
    for (let end = 0, index = 0, across = 0, down = 0; end < length; end += ENTRY) {
      while (edges[index * 4 + 2] < edges[index * 4]) index++;
      const column = (edges[index * 4] >> STEP_BITS) + across;
      const row = (edges[index * 4 + 1] >> STEP_BITS) + down;
      listed[end] = index;
      listed[end + 1] = keyOf(column, row);
      // Each is -1 if so, and otherwise 0.
      const rowGoesOn = (column - (edges[index * 4 + 2] >> STEP_BITS)) >> 31;
      const boxGoesOn = rowGoesOn | ((row - (edges[index * 4 + 3] >> STEP_BITS)) >> 31);
      across = (across + 1) & rowGoesOn;
      down = (down + 1 + rowGoesOn) & boxGoesOn;
      index += 1 + boxGoesOn;
    }
  }

  #sortEntries(): void {
    const [listed, entries, ends, mask] = [this.#scratch, this.#entries, this.#bucketEnds, this.#bucketMask];
    const length = this.#entryCount * ENTRY;
    for (let at = 0; at < length; at += ENTRY) ends[listed[at + 1] & mask] += ENTRY;
    for (let bucket = 0, start = 0; bucket <= mask; bucket++) {
      const size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (let at = 0; at < length; at += ENTRY) {
      const key = listed[at + 1];
      const end = ends[key & mask];
      ends[key & mask] = end + ENTRY;
      entries[end] = listed[at];
      entries[end + 1] = key;
    }
  }

  #stepOf(pixels: number): number {
    return Math.max(-FARTHEST_STEP, Math.min(FARTHEST_STEP, Math.floor(pixels * this.#scale))) | 0;
  }
}

/** Its low bits are its bucket. The cells of one box all have different keys, and those of a row have neighbouring ones. */
function keyOf(column: number, row: number): number {
  return (column + (Math.imul(row, 0x9e3779b1) >>> 8)) | 0;
}

/** Three times the median size, from a sample: most boxes then cover one or two cells, and one huge box changes nothing. */
function cellSizeFor(boxes: readonly Box[]): number {
  const sizes: number[] = [];
  for (let index = 0; index < boxes.length; index += Math.ceil(boxes.length / 15)) {
    const { left, top, right, bottom } = boxes[index];
    const size = Math.max(right - left, bottom - top) || 0;
    // Kept in order by insertion, since `sort` allocates a kilobyte however short the list.
    let at = sizes.length;
    for (; at > 0 && sizes[at - 1] > size; at--) sizes[at] = sizes[at - 1];
    sizes[at] = size;
  }
  return 3 * Math.max(1, sizes[sizes.length >> 1] ?? 0);
}

function atLeast(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  return array.length >= length ? array : new Int32Array(length * 2);
}
