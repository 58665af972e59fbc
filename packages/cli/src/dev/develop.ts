import { dirname } from 'node:path';
import { onFileRead } from '@ttycade/assets';
import { onWarning } from '@ttycade/core';
import { playOnTerminal } from '@ttycade/local';
import { GameLoader } from '../load/game-loader.ts';
import type { DevHost } from './dev-host.ts';
import { Leftovers } from './leftovers.ts';
import { projectFolders, surroundingsOf } from './surroundings.ts';
import { WatchedFiles } from './watched-files.ts';
import { Workbench } from './workbench.ts';

/** Plays the game in a file, and follows changes to all that it reads, until `signal` is aborted. */
export async function develop(file: string, host: DevHost, signal: AbortSignal): Promise<void> {
  const files = new WatchedFiles();
  // A change among these reloads only if it alters the code, as folders change for many reasons.
  const surroundings = new WatchedFiles();
  const leftovers = new Leftovers();
  const surveyed = new Set<string>();
  const loader = new GameLoader(file, (path) => {
    files.add(path);
    if (!surveyed.has(dirname(path))) surroundings.add(...surroundingsOf(path));
    surveyed.add(dirname(path));
  });
  const survey = (): void => {
    surveyed.clear();
    surroundings.add(...projectFolders(), ...surroundingsOf(file));
  };
  let loads = 0;
  let loading: Promise<unknown> = Promise.resolve();
  const workbench = new Workbench(file, host, () => {
    loads++;
    files.forgetChanges();
    leftovers.end();
    survey();
    const game = loader.load();
    loading = game.catch(() => {});
    return game;
  });
  const stopWatchingSurroundings = surroundings.watch(async () => {
    survey();
    await loading;
    const before = loads;
    if ((await loader.isOutdated()) && loads === before) workbench.reload();
  });
  const stopFollowingReads = onFileRead((path) => files.add(path));
  const stopHearingWarnings = onWarning((message) => workbench.warn(message));
  const stopWatching = files.watch(() => workbench.reload());
  // An error from the game's own timer or promise would otherwise end the process.
  process.setUncaughtExceptionCaptureCallback((error) => workbench.fail(error));
  try {
    workbench.reload();
    while (!signal.aborted) {
      // A loop keeps to one mode, so an edit to the game's mode takes a new loop.
      const outdated = workbench.untilModeChanges();
      await playOnTerminal(workbench, host.terminal, host.flags, AbortSignal.any([signal, outdated]));
    }
  } finally {
    process.setUncaughtExceptionCaptureCallback(null);
    leftovers.close();
    stopWatchingSurroundings();
    stopWatching();
    stopHearingWarnings();
    stopFollowingReads();
  }
}
