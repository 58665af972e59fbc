import { aboutFile, decodeText, peekText, readBytes, toPath } from '@ttycade/assets';
import { type Game, loadRecording, type Recording, startsAsRecording } from '@ttycade/engine';

export const isRecording = (bytes: Uint8Array): boolean => startsAsRecording(peekText(bytes));

/** Reads a recording of this game. Any fault is a `UsageError` that names the file and the cause. */
export function readRecording(file: string | URL, game: Game): Promise<Recording> {
  const path = toPath(file);
  return aboutFile(path, async () => {
    const bytes = await readBytes(path);
    if (!isRecording(bytes)) throw new Error('This is not a ttycade recording. Make one with --record FILE.');
    return loadRecording(decodeText(bytes), game);
  });
}
