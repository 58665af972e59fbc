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
  let timer: ReturnType<typeof setInterval> | undefined;
  const failure = new Promise<never>((_, reject) => {
    const attempt = (work: () => void): void => {
      try {
        work();
      } catch (error) {
        reject(error);
      }
    };
    timer = setInterval(() => attempt(flush), FLUSH_SECONDS * 1000);
    // A phone may discard a hidden page without another word.
    document.addEventListener('visibilitychange', () => attempt(flush), { signal });
    const onLeave = ({ persisted }: PageTransitionEvent): void => {
      // A scene may save in its exit hook. A page that is kept for the Back button goes on, though.
      if (!persisted) attempt(() => session.quit(0));
      attempt(flush);
    };
    addEventListener('pagehide', onLeave, { signal });
  });
  try {
    await Promise.race([play(session), failure]);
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
