/** Plays until `turn` is aborted. An error that nothing catches, as in a timer or a promise, ends it as in a terminal. */
export async function untilStrayError(turn: AbortController, play: () => Promise<void>): Promise<void> {
  const errors: unknown[] = [];
  const stop = (error: unknown): void => {
    errors.push(error);
    turn.abort();
  };
  const { signal } = turn;
  // The browser's own notices come with no error.
  addEventListener('error', ({ error }) => error && stop(error), { signal });
  addEventListener('unhandledrejection', ({ reason }) => stop(reason), { signal });
  await play();
  if (errors.length > 0) throw errors[0];
}
