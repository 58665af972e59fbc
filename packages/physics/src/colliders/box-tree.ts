import { type Box, shift, touches } from './box.ts';

const LEAF_SIZE = 4;
const EDGES = ['left', 'top', 'right', 'bottom'] as const;

interface Branch extends Box {
  readonly parent: Branch | undefined;
  halves: Branch[];
  /** The indices of a leaf's boxes. */
  members: number[];
}

/**
 * Finds boxes that touch an area, whatever their sizes, and lets them grow. It costs more to build than a hash.
 * Boxes are halved by whichever edge varies most, which parts large from small as well as near from far.
 */
export class BoxTree {
  readonly #boxes: readonly Box[];
  readonly #leaves: Branch[];
  readonly #root: Branch;

  constructor(boxes: readonly Box[]) {
    this.#boxes = boxes;
    this.#leaves = new Array(boxes.length);
    this.#root = this.#branch([...boxes.keys()], undefined);
  }

  /** The indices of the boxes that touch an area, in order. */
  near(area: Box): number[] {
    const found: number[] = [];
    const open = [this.#root];
    for (let branch = open.pop(); branch; branch = open.pop()) {
      if (!touches(branch, area)) continue;
      for (const half of branch.halves) open.push(half);
      for (const index of branch.members) if (touches(this.#boxes[index], area)) found.push(index);
    }
    return found.sort((a, b) => a - b);
  }

  /** Makes one of the boxes cover another place as well. */
  extend(index: number, place: Box): void {
    cover(this.#boxes[index], place);
    for (let branch: Branch | undefined = this.#leaves[index]; branch; branch = branch.parent) cover(branch, place);
  }

  /** Moves one of the boxes. */
  shift(index: number, x: number, y: number): void {
    shift(this.#boxes[index], x, y);
    this.extend(index, this.#boxes[index]);
  }

  #branch(indices: number[], parent: Branch | undefined): Branch {
    const [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    const branch: Branch = { left, top, right, bottom, parent, halves: [], members: [] };
    if (indices.length <= LEAF_SIZE) {
      branch.members = indices;
      for (const index of indices) {
        this.#leaves[index] = branch;
        cover(branch, this.#boxes[index]);
      }
      return branch;
    }
    const boxes = this.#boxes;
    const edge = widestEdge(indices.map((index) => boxes[index]));
    indices.sort((a, b) => (boxes[a][edge] || 0) - (boxes[b][edge] || 0));
    const second = indices.splice(indices.length >> 1);
    branch.halves = [this.#branch(indices, branch), this.#branch(second, branch)];
    for (const half of branch.halves) cover(branch, half);
    return branch;
  }
}

/** Comparisons, unlike `Math.min`, keep one NaN from hiding a whole branch. */
function cover(box: Box, { left, top, right, bottom }: Box): void {
  if (left < box.left) box.left = left;
  if (top < box.top) box.top = top;
  if (right > box.right) box.right = right;
  if (bottom > box.bottom) box.bottom = bottom;
}

/** An edge counts for less along the axis in which the boxes are long, as halving there would part few of them. */
function widestEdge(boxes: readonly Box[]): keyof Box {
  const least = { left: Infinity, top: Infinity, right: Infinity, bottom: Infinity };
  const most = { left: -Infinity, top: -Infinity, right: -Infinity, bottom: -Infinity };
  let [width, height] = [0, 0];
  for (const box of boxes) {
    width += box.right - box.left || 0;
    height += box.bottom - box.top || 0;
    for (const edge of EDGES) {
      if (box[edge] < least[edge]) least[edge] = box[edge];
      if (box[edge] > most[edge]) most[edge] = box[edge];
    }
  }
  const spreads = EDGES.map((edge, at) => (most[edge] - least[edge]) / ((at % 2 ? height : width) || 1) || 0);
  return EDGES[spreads.indexOf(Math.max(...spreads))];
}
