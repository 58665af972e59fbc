import type { StoredSave } from '@ttycade/core';
import type { Playable } from '@ttycade/engine';
import { SaveKeeper } from './save-keeper.ts';

/** How often changes are written. */
export const FLUSH_SECONDS = 2;
const CRASHED = 1;

/** Starts a game from its saves, and writes its changes back now and then and on every way out of `play`. */
export async function withSaves(
  game: string,
  begin: (saves: readonly StoredSave[]) => Playable,
  play: (playable: Playable) => Promise<number>,
): Promise<number> {
  const keeper = new SaveKeeper(game);
  const playable = begin(keeper.stored);
  const flush = (): void => playable.saves && keeper.flush(playable.saves);
  const atExit = (status: number): void => {
    try {
      // A scene may save in its exit hook, which Ctrl+C must not skip. After a crash its state is not to be trusted.
      if (status !== CRASHED) playable.quit(0);
    } finally {
      flush();
    }
  };
  const timer = setInterval(flush, FLUSH_SECONDS * 1000);
  process.prependListener('exit', atExit);
  try {
    return await play(playable);
  } finally {
    clearInterval(timer);
    process.off('exit', atExit);
    flush();
  }
}
