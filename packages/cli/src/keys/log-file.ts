import { appendFileSync, openSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { type InputEvent, quote, UsageError } from '@ttycade/core';

/** Starts a log. Writes are synchronous, so that it is whole however the process ends. */
export function openLog(path: string): (event: InputEvent) => void {
  const file = explainFailure(path, () => openSync(path, 'w'));
  return (event) => explainFailure(path, () => appendFileSync(file, `${JSON.stringify(event)}\n`));
}

function explainFailure<Result>(path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    const { errno = 0, code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'its folder does not exist' : (getSystemErrorMap().get(errno)?.[1] ?? message);
    throw new UsageError(`Cannot write the log ${quote(path)}: ${cause}. Give --log another file.`);
  }
}
