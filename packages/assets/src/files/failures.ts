import { UsageError } from '@ttycade/core';
import { showPath } from './paths.ts';

/** Does some work on a file, and puts the file's name before the cause of any failure. */
export async function aboutFile<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw new UsageError(`${showPath(path)}: ${(cause as Error).message}`, { cause });
  }
}
