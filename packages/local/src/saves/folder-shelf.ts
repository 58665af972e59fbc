import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '@ttycade/core';
import type { SaveShelf } from '@ttycade/engine';
import { fileNameOf, parseFileName } from './paths.ts';
import { readSaveFile, setAside, TEMPORARY_ENDING, writeSaveFile } from './save-file.ts';

/** A temporary file this old belongs to no running copy. */
const ABANDONED_MILLISECONDS = 60_000;

/** One game's save folder. */
export function folderShelf(root: string): SaveShelf {
  return {
    root,
    list() {
      const files = existsSync(root) ? readdirSync(root).sort() : [];
      for (const file of files) if (file.endsWith(TEMPORARY_ENDING)) removeIfAbandoned(join(root, file));
      return files.flatMap((file) => parseFileName(file) ?? []);
    },
    pathOf: ({ name, slot }) => join(root, fileNameOf(name, slot)),
    read: readSaveFile,
    write: writeSaveFile,
    remove: (path) => rmSync(path, { force: true }),
    setAside,
    explain,
    warn: (message) => console.warn(message),
  };
}

function removeIfAbandoned(path: string): void {
  try {
    const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed > ABANDONED_MILLISECONDS) rmSync(path, { force: true });
  } catch (error) {
    console.warn(`Could not remove ${quote(path)} ${explain(error)}`);
  }
}

function explain(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? `(${code}). Check the disk's space and permissions.` : `(${message}).`;
}
