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

/** Like `Promise.all`, but every failure is reported, one to a line. */
export async function allOrReport<Result>(tasks: readonly Promise<Result>[]): Promise<Result[]> {
  const outcomes = await Promise.allSettled(tasks);
  const errors: unknown[] = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  // Anything else is a bug in the game's code, and its stack matters.
  for (const error of errors) if (!(error instanceof UsageError)) throw error;
  if (errors.length === 0) return Promise.all(tasks);
  throw new UsageError([...new Set(errors.flatMap((error) => (error as Error).message.split('\n')))].join('\n'));
}
