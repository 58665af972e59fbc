import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { quote, type StoredSave } from '@ttycade/core';
import { parseFileName } from './paths.ts';
import { readSaveFile } from './save-file.ts';

/** The saves in one game's folder, for a test. It changes nothing there, and throws where play would go on without. */
export function readSaveFolder(folder: string): StoredSave[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${quote(folder)} is not a folder. Give the folder that holds the game's save files.`);
  }
  const files = readdirSync(folder).sort();
  const saves = files.flatMap((file) => {
    const [identity, path] = [parseFileName(file), join(folder, file)];
    if (!identity) return [];
    const content = readSaveFile(path);
    if (content === 'newer') throw new Error(`${quote(path)} is from a newer ttycade. Update ttycade to read it.`);
    if (typeof content === 'string')
      throw new Error(`${quote(path)} is damaged, or is not a save. Remove or replace it.`);
    return [{ ...identity, ...content }];
  });
  if (saves.length === 0 && files.length > 0) {
    throw new Error(
      `${quote(folder)} holds no saves. Give the game's own folder, with the files named as play left them.`,
    );
  }
  return saves;
}
