import { UsageError } from '@ttycade/core';

/** Calls the function that a game gave to `loadAssets`. */
export function declareAssets<Loader>(declare: (load: Loader) => unknown, loader: Loader): unknown {
  if (typeof declare !== 'function') {
    throw new Error("loadAssets() takes a folder, then a function: (load) => ({ ship: load.image('ship.png') }).");
  }
  const declared = declare(loader);
  if (declared === undefined)
    throw new Error('The function for loadAssets() returned nothing. Write (load) => ({ … }).');
  return declared;
}

/** The same shape, with each promise in it replaced by its result. */
export async function awaitDeclared(value: unknown): Promise<unknown> {
  if (Array.isArray(value)) return allOrReport(value.map(awaitDeclared));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const results = await allOrReport(Object.values(value).map(awaitDeclared));
  return Object.fromEntries(Object.keys(value).map((key, index) => [key, results[index]]));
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
