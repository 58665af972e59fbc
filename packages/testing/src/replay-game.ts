import { defineGame, type Game } from '@ttycade/engine';
import { playBack } from '@ttycade/local';
import { logSounds } from './sound-log.ts';
import { TestGame } from './test-game.ts';
import { TestRoom } from './test-room.ts';

/**
 * Plays a file made with `--record`, and gives the game as it then stands, to examine or to play on.
 * It throws if the game drifts from the recording, and names the tick.
 *
 * @example
 * const game = await replayGame(snake, new URL('win.rec', import.meta.url));
 * expect(game.text()).toContain('You win');
 */
export async function replayGame(game: Game, file: string | URL): Promise<TestGame> {
  const { soundtrack, sounds } = logSounds();
  const session = await playBack(defineGame(game), file, soundtrack);
  return new TestGame(new TestRoom(session, sounds));
}
