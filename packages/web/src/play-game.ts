import { Soundtrack } from '@ttycade/audio';
import { defineGame, type Game, Loop, Session, Viewer } from '@ttycade/engine';
import { FrameClock } from './frame-clock.ts';
import type { Page } from './page/page.ts';
import { PageDisplay } from './page-display.ts';
import { withSaves } from './saves/with-saves.ts';
import { type SoundSystem, Speaker } from './sound/speaker.ts';
import { untilStrayError } from './stray-errors.ts';

/** Resolves when the game has quit. */
export async function playGame(page: Page, sound: SoundSystem, game: Game): Promise<void> {
  const turn = new AbortController();
  const display = new PageDisplay(page, defineGame(game), () => turn.abort());
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  const soundtrack = new Soundtrack();
  soundtrack.connect(new Speaker(sound, turn.signal));
  try {
    await withSaves(
      game.name,
      (saves) => new Session(game, { seed, releases: true, saves, ...display.size }, {}, { soundtrack }),
      async (session) => {
        const clock = new FrameClock((now) => display.follow(session, now));
        // The display enlarges the cells instead, and a page of one game has no code to magnify with.
        const viewer = new Viewer({ ...game, magnify: false }, display);
        await untilStrayError(turn, () => new Loop(session, clock, [viewer]).play(turn.signal));
        // The player quit, and a scene may save in its exit hook.
        if (session.exitStatus === undefined) session.quit(0);
      },
    );
  } finally {
    turn.abort();
  }
}
