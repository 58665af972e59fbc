import { defineGame, type Game, Loop, Session, Viewer } from '@ttycade/engine';
import { FrameClock } from './frame-clock.ts';
import type { Page } from './page/page.ts';
import { PageDisplay } from './page-display.ts';

/** Resolves when the game has quit. */
export async function playGame(page: Page, game: Game): Promise<void> {
  const turn = new AbortController();
  const display = new PageDisplay(page, defineGame(game), () => turn.abort());
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  const session = new Session(game, { seed, releases: true, ...display.size });
  const clock = new FrameClock((now) => display.follow(session, now));
  try {
    await new Loop(session, clock, [new Viewer(game, display)]).play(turn.signal);
    // The player quit, and a scene may save in its exit hook.
    if (session.exitStatus === undefined) session.quit(0);
  } finally {
    turn.abort();
  }
}
