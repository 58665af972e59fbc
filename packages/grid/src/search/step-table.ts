const SHIFT = 5;
const MASK = (1 << SHIFT) - 1;
const PAGES_ACROSS = 2 ** 22;

/** A count of steps for any square. A function has no edges, so memory is taken in pages where a search goes. */
export class StepTable {
  /** Each count is stored plus 1, so that a new page is empty. */
  readonly #pages = new Map<number, Int32Array>();
  #lastKey = Number.NaN;
  #lastPage: Int32Array | undefined;

  /** `Infinity` if it has not been set. */
  get(column: number, row: number): number {
    const stored = this.#pageAt(column, row)?.[((row & MASK) << SHIFT) | (column & MASK)];
    return stored ? stored - 1 : Number.POSITIVE_INFINITY;
  }

  set(column: number, row: number, steps: number): void {
    let page = this.#pageAt(column, row);
    if (!page) {
      page = new Int32Array(1 << (2 * SHIFT));
      this.#pages.set(this.#lastKey, page);
      this.#lastPage = page;
    }
    page[((row & MASK) << SHIFT) | (column & MASK)] = steps + 1;
  }

  #pageAt(column: number, row: number): Int32Array | undefined {
    const key = (row >> SHIFT) * PAGES_ACROSS + (column >> SHIFT);
    if (key !== this.#lastKey) {
      this.#lastKey = key;
      this.#lastPage = this.#pages.get(key);
    }
    return this.#lastPage;
  }
}
