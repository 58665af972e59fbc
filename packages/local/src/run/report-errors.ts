import { inspect } from 'node:util';
import { UsageError } from '@ttycade/core';
import { harmless } from '@ttycade/terminal';

const [FAILURE, MISUSE] = [1, 2];

/** Runs a command and makes its result the process's exit status. An error is printed, not thrown. */
export async function reportErrors(command: () => Promise<number>): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    process.stderr.write(`${harmless(describe(error))}\n`);
    process.exitCode = error instanceof UsageError ? MISUSE : FAILURE;
  }
}

/** The stack that matters is the cause's, which starts in the game's own code. */
function describe(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (!(error instanceof Error && error.cause instanceof Error)) return inspect(error);
  const frames = (error.cause.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line));
  return [`Error: ${error.message}`, ...frames].join('\n');
}
