import { channel } from 'node:diagnostics_channel';
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { unknownName } from '@ttycade/core';
import { showPath } from './paths.ts';

const MEBIBYTE = 2 ** 20;
const MOST_BYTES = 256 * MEBIBYTE;
const LFS_POINTER = /^(\xef\xbb\xbf)?version https:\/\/git-lfs/;
const reads = channel('ttycade:read');

/** Tells a listener the absolute path of each file that a loader asks for, found or not. Returns how to stop. */
export function onFileRead(listener: (path: string) => void): () => void {
  const forward = (path: unknown): void => listener(String(path));
  reads.subscribe(forward);
  return () => reads.unsubscribe(forward);
}

/** The one place where assets are read. Its errors give only the cause, so call it inside `aboutFile`. */
export async function readBytes(path: string): Promise<Buffer> {
  reads.publish(path);
  const explain = async (error: NodeJS.ErrnoException): Promise<never> => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') throw new Error(await describeMissing(path));
    if (error.code === 'EACCES') throw new Error('You may not read this file. Check its permissions.');
    throw new Error(`The file cannot be read (${error.code}).`);
  };
  const entry = await stat(path).catch(explain);
  // A pipe or a device might never end.
  if (!entry.isFile())
    throw new Error(`This is ${entry.isDirectory() ? 'a folder' : 'a pipe or a device'}, not a file.`);
  if (entry.size === 0) throw new Error('The file is empty. Save or copy it again.');
  checkBytes(entry.size, MOST_BYTES);
  const bytes = await readFile(path).catch(explain);
  if (LFS_POINTER.test(bytes.toString('latin1', 0, 64))) {
    throw new Error('This is a Git LFS pointer, not the file itself. Run "git lfs pull".');
  }
  return bytes;
}

export function checkBytes(size: number, most: number): void {
  if (size <= most) return;
  throw new Error(`The file is too large: ${Math.ceil(size / MEBIBYTE)} MiB, and the limit is ${most / MEBIBYTE} MiB.`);
}

async function describeMissing(path: string): Promise<string> {
  let missing = path;
  while (!existsSync(dirname(missing)) && dirname(missing) !== missing) missing = dirname(missing);
  const kind = missing === path ? 'file' : 'folder';
  const entries = await readdir(dirname(missing), { withFileTypes: true }).catch(() => []);
  const names = entries
    .filter((entry) => entry.isDirectory() === (kind === 'folder') && !/^\.|\p{Cc}/u.test(entry.name))
    .map(({ name }) => name);
  if (names.length > 0) return unknownName(kind, basename(missing), names);
  return kind === 'file' ? 'There is no such file.' : `There is no folder ${showPath(missing)}.`;
}
