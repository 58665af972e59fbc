import { UsageError } from '@ttycade/core';

const MISUSE = 2;

/**
 * Passes an error on. Assets load before `run` is there to print it, so if nothing catches it, this prints the
 * message as `run` would, in place of Node's stack trace through the loaders.
 */
export function throwPlainly(error: unknown): never {
  process.off('uncaughtExceptionMonitor', report).on('uncaughtExceptionMonitor', report);
  throw error;
}

function report(error: unknown): void {
  if (!(error instanceof UsageError) || process.listenerCount('uncaughtException') > 0) return;
  process.stderr.write(`${error.message}\n`);
  process.exit(MISUSE);
}
