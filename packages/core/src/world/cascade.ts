/** A change that calls observers. It yields after each call. */
export type Job = Generator<void, void>;

/** Leaves most of the call stack to the observers' own code. */
const DEEPEST_NESTING = 256;
const LONGEST_CHAIN = 250_000;

/**
 * Runs changes whose observers make more changes, however long the chain. Each runs at once, inside the observer that
 * asked for it. Where that would nest too deeply, it runs as soon as the observer returns, which is the same order.
 */
export class Cascade {
  #depth = 0;
  /** What the deepest observer has asked for. */
  readonly #asked: Job[] = [];

  /** Whether a change made now would overtake others. */
  get hasBacklog(): boolean {
    return this.#asked.length > 0;
  }

  /** Calls one observer with no job, which is faster. Gives false, and calls nothing, if that would nest too deeply. */
  tryNow(call: () => void): boolean {
    if (this.#depth >= DEEPEST_NESTING - 1) return false;
    this.#depth++;
    try {
      call();
    } finally {
      this.#depth--;
    }
    return true;
  }

  run(job: Job): void {
    const asked = this.#asked;
    if (this.#depth === DEEPEST_NESTING) {
      checkLength(asked.push(job));
      return;
    }
    const jobs = [job];
    this.#depth++;
    try {
      while (jobs.length > 0) {
        if (jobs[jobs.length - 1].next().done) jobs.pop();
        while (asked.length > 0) checkLength(jobs.push(asked.pop() as Job));
      }
    } catch (error) {
      asked.length = 0;
      for (const unfinished of jobs) unfinished.return();
      throw error;
    } finally {
      this.#depth--;
    }
  }
}

function checkLength(length: number): void {
  if (length <= LONGEST_CHAIN) return;
  throw new Error(
    `Observers have set each other off over ${LONGEST_CHAIN} times in a row. ` +
      'Look for an onAdd or onRemove that causes itself again.',
  );
}
