import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A group of measurements that can be asked for by name. */
export interface Suite {
  name: string;
  /** What is measured, and the target. */
  description: string;
  /** Yields a row of the table as soon as it is measured. */
  run(): AsyncIterable<Row>;
}

export interface Row {
  /** By column heading. */
  cells: Record<string, string>;
  /** A wrong result or a missed target. Any makes the run fail. */
  failures: string[];
}

/** Times each job in turn, `passes` times over, and gives each one's best in milliseconds. */
export function bestTimes(passes: number, jobs: readonly (() => void)[]): number[] {
  const best = jobs.map(() => Number.POSITIVE_INFINITY);
  // Taking turns spreads a busy spell of the machine over all the jobs.
  for (let pass = 0; pass < passes; pass++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      best[index] = Math.min(best[index], performance.now() - start);
    });
  }
  return best;
}

/** The heap and the typed arrays that survive a full collection. */
export function bytesInUse(): number {
  setFlagsFromString('--expose-gc');
  // Twice, as the first only queues the freeing of typed arrays.
  for (const _ of [1, 2]) runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
