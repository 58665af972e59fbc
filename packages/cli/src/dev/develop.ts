import { onFileRead } from '@ttycade/assets';
import { onWarning } from '@ttycade/core';
import { playOnTerminal } from '@ttycade/local';
import type { DevHost } from './dev-host.ts';
import { WatchedFiles } from './load/watched-files.ts';
import { Workbench } from './workbench.ts';

/** Plays the game in a file, and follows changes to all that it reads, until `signal` is aborted. */
export async function develop(file: string, host: DevHost, signal: AbortSignal): Promise<void> {
  const files = new WatchedFiles();
  const workbench = new Workbench(file, host, (path) => files.add(path));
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
    stopWatching();
    stopHearingWarnings();
    stopFollowingReads();
  }
}
