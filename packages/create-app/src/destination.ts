import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { whyNotWritten } from '@ttycade/assets';
import { quote } from '@ttycade/core';

/** Why no project can be made in a folder, if there is a reason. */
export function problemWith(folder: string, cwd: string): string | undefined {
  if (folder.trim() === '') return 'The folder needs a name, such as my-game.';
  if (/\p{Cc}/u.test(folder)) return `${quote(folder)} has a control character in it. Choose a name without one.`;
  try {
    const [first] = readdirSync(resolve(cwd, folder));
    return first && `${quote(folder)} already holds files, such as ${quote(first)}. Choose a new or empty folder.`;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? undefined : cannotWrite(folder, error);
  }
}

export function cannotWrite(folder: string, error: unknown): string {
  return `Cannot make a project in ${quote(folder)}: ${whyNotWritten(error)}. Choose another folder.`;
}
