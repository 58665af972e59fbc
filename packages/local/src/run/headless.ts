import { setImmediate } from 'node:timers/promises';
import type { Playable } from '@ttycade/engine';
import { harmless, now, watchProcess } from '@ttycade/terminal';
import { type GameFlags, USUAL_HEADLESS_TICKS } from '../flags/game-flags.ts';

/** Between stretches, signal handlers get to run. */
const TICKS_AT_A_STRETCH = 32;
const LONGEST_STRETCH_SECONDS = 0.1;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets a signal end `play` through `process.exit`, so that saves and files are finished. */
export async function withSignals(play: () => Promise<number>): Promise<number> {
  const stopWatching = watchProcess({
    signals: SIGNALS,
    exit(status, report) {
      if (report) process.stderr.write(`${harmless(report)}\n`);
      process.exit(status);
    },
  });
  try {
    return await play();
  } finally {
    stopWatching();
  }
}

/** Plays at full speed, prints the last screen, and gives the exit status. */
export async function playHeadless(playable: Playable, flags: GameFlags): Promise<number> {
  const { ticks = USUAL_HEADLESS_TICKS } = flags;
  const isExport = flags.gif || flags.screenshot;
  const progress = isExport ? new (await import('../capture/progress.ts')).Progress(ticks) : undefined;
  let pauseAt = now() + LONGEST_STRETCH_SECONDS;
  try {
    while (playable.ticks < ticks && playable.exitStatus === undefined) {
      playable.tick([]);
      if (playable.ticks % TICKS_AT_A_STRETCH !== 0 && now() < pauseAt) continue;
      progress?.report(playable.ticks);
      await setImmediate();
      pauseAt = now() + LONGEST_STRETCH_SECONDS;
    }
  } finally {
    progress?.clear();
  }
  console.log(playable.draw().lines().join('\n'));
  playable.quit(0);
  return playable.exitStatus ?? 0;
}
