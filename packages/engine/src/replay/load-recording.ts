import type { Game } from '../game/game.ts';
import type { Recording } from './format.ts';

/** The parser and its schemas stay off the start of a game that replays nothing. */
export async function loadRecording(text: string, game: Game): Promise<Recording> {
  return (await import('./parse-recording.ts')).parseRecording(text, game);
}
