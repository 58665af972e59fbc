import type { Soundtrack } from '@ttycade/audio';
import type { Game } from '../game/game.ts';
import { Session } from '../session/session.ts';

/** Plays a recording to its end at full speed, and leaves the game running. It throws if the game drifts. */
export async function playBack(game: Game, file: string | URL, soundtrack: Soundtrack): Promise<Session> {
  const [{ readRecording }, { Replayer }, { digester }] = await Promise.all([
    import('./read-recording.ts'),
    import('./replayer.ts'),
    import('./digester.ts'),
  ]);
  const recording = await readRecording(file, game);
  const session = new Session(game, recording.start, {}, soundtrack);
  const replayer = new Replayer(session, recording, digester(session));
  while (replayer.ticks < recording.ticks) replayer.tick();
  // The recording may end because its last frame crashed.
  session.draw();
  return session;
}
