import { createContext, Script } from 'node:vm';

/** What every numeric argument must survive. */
export const EXTREMES = [Number.NaN, Infinity, -Infinity, -1, -1e15, 0, 0.5, 1e9, 1e15, Number.MAX_VALUE];

/** Far more than any call needs, even on a busy machine. They catch a hang, and measure nothing. */
const [MOST_MILLISECONDS, MOST_BYTES] = [10_000, 600e6];

/** Only a script can be cut short. Making a context takes longer than most calls, so there is one for all. */
const [script, context] = [new Script('work()'), createContext()];

function usedBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * Calls `use` with each extreme, and lists those at which it hung, took much memory, or threw one of JavaScript's own
 * errors. Working and being refused with a plain `Error` are both right.
 *
 * @example
 * expect(faultsAtExtremes((x) => image.fillRect(x, 0, 2, 2, 'red'))).toEqual([]);
 */
export function faultsAtExtremes(use: (value: number) => unknown): string[] {
  return EXTREMES.flatMap((value) => {
    const before = usedBytes();
    try {
      context.work = () => use(value);
      script.runInContext(context, { timeout: MOST_MILLISECONDS });
    } catch (error) {
      const { name, code, message } = error.cause ?? error;
      if (code || !['Error', 'UsageError'].includes(name)) return [`${value}: ${name}: ${message}`];
    }
    return usedBytes() - before > MOST_BYTES ? [`${value}: too much memory`] : [];
  });
}
