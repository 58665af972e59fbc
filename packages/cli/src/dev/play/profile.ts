/** What one named step cost, in seconds for each pass of its kind. */
export interface Cost {
  readonly name: string;
  readonly seconds: number;
}

/** About a second's worth: long enough for the figures to stand still. */
const PASSES = 60;

/** Times the steps of a tick, or those of a frame. Steps that share a name are added up. */
export class Profile {
  #totals = new Map<string, number>();
  #passes = 0;
  #settled: Cost[] | undefined;

  /** The means of the last full batch of passes, or of those so far. In the order of running. */
  get costs(): readonly Cost[] {
    return this.#settled ?? this.#means();
  }

  time(name: string, work: () => void): void {
    const start = performance.now();
    work();
    this.#totals.set(name, (this.#totals.get(name) ?? 0) + (performance.now() - start) / 1000);
  }

  endPass(): void {
    if (++this.#passes < PASSES) return;
    const means = this.#means();
    this.reset();
    this.#settled = means;
  }

  reset(): void {
    this.#totals = new Map();
    this.#passes = 0;
    this.#settled = undefined;
  }

  #means(): Cost[] {
    return [...this.#totals].map(([name, total]) => ({ name, seconds: total / Math.max(1, this.#passes) }));
  }
}
