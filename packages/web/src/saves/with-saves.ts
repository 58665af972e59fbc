import type { StoredSave } from '@ttycade/core';
import { FLUSH_SECONDS, SaveKeeper, type Session } from '@ttycade/engine';
import { showWarning } from '../page/notices.ts';
import { storageShelf } from './storage-shelf.ts';

/** Starts a game from its saves, and writes its changes back now and then, and whenever the player may be leaving. */
export async function withSaves(
  game: string,
  begin: (saves: readonly StoredSave[]) => Session,
  play: (session: Session) => Promise<void>,
): Promise<void> {
  const warnings: string[] = [];
  const keeper = new SaveKeeper(storageShelf(game, (message) => warnings.push(message)));
  const session = begin(keeper.stored);
  const flush = (): void => {
    keeper.flush(session.saves);
    // Denied storage is no news to the player of a game that saves nothing.
    if (session.saves.open.length > 0) for (const message of warnings.splice(0)) showWarning(message);
  };
  const playing = new AbortController();
  const { signal } = playing;
  const timer = setInterval(flush, FLUSH_SECONDS * 1000);
  // A phone may discard a hidden page without another word.
  document.addEventListener('visibilitychange', flush, { signal });
  // A scene may save in its exit hook. A page that is kept for the Back button goes on, though.
  addEventListener('pagehide', ({ persisted }) => persisted || session.quit(0), { signal });
  // A listener of its own, which still runs if an exit hook throws.
  addEventListener('pagehide', flush, { signal });
  try {
    await play(session);
  } catch (error) {
    try {
      flush();
    } catch (second) {
      // It must not hide what ended the game.
      console.error(second);
    }
    throw error;
  } finally {
    clearInterval(timer);
    playing.abort();
  }
  flush();
}
