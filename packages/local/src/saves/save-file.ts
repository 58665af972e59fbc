import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '@ttycade/assets';
import { MOST_SAVE_BYTES, parseSave, type SaveContent } from '@ttycade/engine';

export const TEMPORARY_ENDING = '.tmp';

/** Throws only if the file is there but cannot be read. */
export function readSaveFile(path: string): SaveContent | 'missing' | 'damaged' | 'newer' {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return 'missing';
  if (!stats.isFile() || stats.size > MOST_SAVE_BYTES) return 'damaged';
  const bytes = readFileSync(path);
  try {
    return parseSave(decodeText(bytes));
  } catch {
    return 'damaged';
  }
}

/** The file is replaced in one step, so a reader, a second copy or a crash sees all of the old one or all of the new. */
export function writeSaveFile(path: string, text: string): void {
  const temporary = `${path}.${Math.random().toString(36).slice(2)}${TEMPORARY_ENDING}`;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(temporary, 'wx');
  try {
    try {
      writeFileSync(file, text);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Gives the name that the file now has. */
export function setAside(path: string): string {
  let number = 1;
  while (existsSync(`${path}.damaged-${number}`)) number++;
  renameSync(path, `${path}.damaged-${number}`);
  return `${path}.damaged-${number}`;
}
