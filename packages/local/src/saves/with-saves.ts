import type { StoredSave } from '@ttycade/core';
import { FLUSH_SECONDS, type Playable, SaveKeeper } from '@ttycade/engine';
import { isStuck } from '@ttycade/terminal';
import { folderShelf } from './folder-shelf.ts';
import { patience, unlessHeld } from './held-files.ts';
import { saveFolder } from './paths.ts';

const CRASHED = 1;

/** Starts a game from its saves, and writes its changes back now and then and on every way out of `play`. */
export async function withSaves(
  game: string,
  begin: (saves: readonly StoredSave[]) => Playable,
  play: (playable: Playable) => Promise<number>,
): Promise<number> {
  const keeper = new SaveKeeper(folderShelf(saveFolder(game)), patience());
  const playable = begin(keeper.stored);
  const finish = (): void => playable.saves && keeper.flush(playable.saves, patience());
  /** For when the game is ending for another reason, which a throw would hide, along with later `exit` handlers. */
  const reporting = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      console.error(error);
    }
  };
  const quitAtExit = (status: number): void => {
    // A scene may save in its exit hook, which Ctrl+C must not skip. After a crash its state is not to be trusted.
    if (status !== CRASHED && !isStuck()) reporting(() => playable.quit(0));
  };
  // A handler of its own, which still runs if an exit hook is stuck.
  const finishAtExit = (): void => reporting(finish);
  const timer = setInterval(() => playable.saves && keeper.flush(playable.saves, unlessHeld), FLUSH_SECONDS * 1000);
  process.prependListener('exit', finishAtExit).prependListener('exit', quitAtExit);
  let status: number;
  try {
    status = await play(playable);
  } catch (error) {
    reporting(finish);
    throw error;
  } finally {
    clearInterval(timer);
    process.off('exit', quitAtExit).off('exit', finishAtExit);
  }
  finish();
  return status;
}
