const PAGE_BITS = 9;
const WORDS_IN_PAGE = 2 ** PAGE_BITS / 32;

/** A set of pixel indexes, whose cost follows what is in it rather than the size of the bitmap. */
export class Marks {
  private readonly pages = new Map<number, number[]>();
  private lastKey = -1;
  private lastPage: number[] = [];

  has(index: number): boolean {
    return (this.pageOf(index)[(index >> 5) & (WORDS_IN_PAGE - 1)] & (1 << index)) !== 0;
  }

  /** Tells whether the index is new. */
  add(index: number): boolean {
    const page = this.pageOf(index);
    const word = (index >> 5) & (WORDS_IN_PAGE - 1);
    const before = page[word];
    page[word] = before | (1 << index);
    return page[word] !== before;
  }

  private pageOf(index: number): number[] {
    if (index >> PAGE_BITS !== this.lastKey) this.turnTo(index >> PAGE_BITS);
    return this.lastPage;
  }

  private turnTo(key: number): void {
    this.lastKey = key;
    this.lastPage = this.pages.get(key) ?? new Array(WORDS_IN_PAGE).fill(0);
    this.pages.set(key, this.lastPage);
  }
}
