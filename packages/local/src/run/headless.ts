import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Playable } from '@ttycade/engine';
import { type GameFlags, USUAL_HEADLESS_TICKS } from '../flags/game-flags.ts';

/** Between stretches, signal handlers get to run. */
const TICKS_AT_A_STRETCH = 32;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Plays at full speed, prints the last screen, and gives the exit status. */
export async function playHeadless(playable: Playable, flags: GameFlags): Promise<number> {
  const { ticks = USUAL_HEADLESS_TICKS } = flags;
  const isExport = flags.gif || flags.screenshot;
  const progress = isExport ? new (await import('../capture/progress.ts')).Progress(ticks) : undefined;
  // Through `process.exit`, so that saves and files are finished.
  const exitAs = (signal: keyof typeof constants.signals): void => process.exit(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, exitAs);
  try {
    while (playable.ticks < ticks && playable.exitStatus === undefined) {
      playable.tick([]);
      if (playable.ticks % TICKS_AT_A_STRETCH !== 0) continue;
      progress?.report(playable.ticks);
      await setImmediate();
    }
  } finally {
    progress?.clear();
    for (const signal of SIGNALS) process.off(signal, exitAs);
  }
  console.log(playable.draw().lines().join('\n'));
  playable.quit(0);
  return playable.exitStatus ?? 0;
}
