import type { Soundtrack } from '@ttycade/audio';
import { digester, type Game, Replayer, Session } from '@ttycade/engine';
import { readRecording } from './read-recording.ts';
import { runtimeName } from './runtime.ts';

/** Plays a recording to its end at full speed, and leaves the game running. It throws if the game drifts. */
export async function playBack(game: Game, file: string | URL, soundtrack: Soundtrack): Promise<Session> {
  const recording = await readRecording(file, game);
  const session = new Session(game, recording.start, {}, { soundtrack, strict: true, keepsLeavers: true });
  const replayer = new Replayer(session, recording, digester(session, recording.version), runtimeName());
  while (replayer.ticks < recording.ticks) replayer.tick();
  // The recording may end because its last frame crashed.
  for (const { id } of session.players) session.draw(id);
  return session;
}
