/** The rows that changed lately, so that a query can catch up on a few changes without searching the world. */
export class Journal {
  /** How many changes there have been. An entity or a component that comes or goes is one. */
  version = 0;
  /** A ring, whose length is a power of two. */
  #rows: Int32Array;
  #oldest = 0;

  constructor(length: number) {
    this.#rows = new Int32Array(length);
  }

  note(row: number): void {
    this.#rows[this.version++ & (this.#rows.length - 1)] = row;
  }

  /** Forgets all changes so far. */
  resize(length: number): void {
    this.#rows = new Int32Array(length);
    this.#oldest = this.version;
  }

  /** The rows that changed after that version, or undefined if they are forgotten or more than `most`. */
  since(version: number, most: number): number[] | undefined {
    const { length } = this.#rows;
    if (version < this.#oldest || this.version - version > Math.min(most, length)) return undefined;
    const rows: number[] = [];
    for (let at = version; at < this.version; at++) rows.push(this.#rows[at & (length - 1)]);
    return rows;
  }
}
