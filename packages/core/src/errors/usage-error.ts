/** A mistake in what a player gave us (a flag, a file, a terminal). Its message is all they need, so no stack is shown. */
export class UsageError extends Error {
  override name = 'UsageError';
}
