import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Thrown when Ctrl+C, or another signal, ends a step. */
export class Interrupted extends Error {}

/** Throws `Interrupted` if a signal has come. */
export type Checkpoint = () => Promise<void>;

/** Runs work that a signal must not end midway, but at a checkpoint, where it can clean up. */
export async function holdingSignals(work: (checkpoint: Checkpoint) => Promise<void>): Promise<void> {
  let hasCome = false;
  const note = (): void => {
    hasCome = true;
  };
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    await work(async () => {
      // The event loop reads signals once a turn, and the first wait may end in this same turn.
      await setImmediate();
      await setImmediate();
      if (hasCome) throw new Interrupted();
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
}
