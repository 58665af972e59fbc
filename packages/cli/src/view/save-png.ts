import { statSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { encodePng } from '@ttycade/assets';
import { quote, UsageError } from '@ttycade/core';
import type { Bitmap } from '@ttycade/render';

/** Writes an image to `path`, unless that would replace `source`, the file that it came from. */
export async function savePng(image: Bitmap, path: string, source: string): Promise<void> {
  const refuse = (cause: string): UsageError =>
    new UsageError(`Cannot write ${quote(path)}: ${cause}. Give --out another file.`);
  if (!['', '.png'].includes(extname(path).toLowerCase()))
    throw refuse('only PNG is written, so the name ends in .png');
  if (identify(path) !== undefined && identify(path) === identify(source)) throw refuse('it is the file being read');
  const bytes = await encodePng(image);
  try {
    writeFileSync(path, bytes);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw refuse(code === 'ENOENT' ? 'its folder does not exist' : `the system refused (${code})`);
  }
}

/** The same for all names of one file. */
function identify(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
