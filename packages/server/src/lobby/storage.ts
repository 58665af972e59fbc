import { accessSync, constants, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { quote, UsageError } from '@ttycade/core';
import { SaveKeeper } from '@ttycade/engine';
import { escapeName, folderShelf } from '@ttycade/local';
import type { Limits } from '../limits.ts';

/** What the smallest file takes of a disk. Counting it bounds the number of files too. */
const BLOCK = 4096;

const inBlocks = (bytes: number): number => Math.ceil(bytes / BLOCK) * BLOCK;

/** What cannot be read counts as nothing. It troubles only its owner, who is told when they come. */
function sizeOf(path: string): number {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return inBlocks(stats?.size ?? 0);
    return readdirSync(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0);
  } catch {
    return 0;
  }
}

export function makeFolder(path: string, flag: string): void {
  try {
    if (!existsSync(path)) mkdirSync(path, { recursive: true, mode: 0o700 });
    accessSync(`${path}/.`, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot write in ${quote(path)} (${code}). Give ${flag} a folder that you may write in.`);
  }
}

/** The saves of all players and rooms. No part of a path is a visitor's own text. */
export class Storage {
  readonly #data: string;
  readonly #limits: Limits;
  #used: number;

  constructor(data: string, limits: Limits) {
    this.#data = data;
    this.#limits = limits;
    this.#used = sizeOf(join(data, 'players')) + sizeOf(join(data, 'rooms'));
  }

  ofPlayer(fingerprint: string, game: string, warn: (message: string) => void): SaveKeeper {
    // In hex, as some file systems ignore case.
    const player = Buffer.from(fingerprint.slice(fingerprint.indexOf(':') + 1), 'base64').toString('hex');
    return this.#keeper(join(this.#data, 'players', player, escapeName(game)), warn);
  }

  ofRoom(game: string, room: string, warn: (message: string) => void): SaveKeeper {
    return this.#keeper(join(this.#data, 'rooms', escapeName(game), escapeName(room)), warn);
  }

  #keeper(folder: string, warn: (message: string) => void): SaveKeeper {
    const shelf = folderShelf(folder);
    const { folderBytes, storedBytes } = this.#limits;
    return new SaveKeeper({
      ...shelf,
      warn,
      write: (path, text) => {
        const growth = inBlocks(Buffer.byteLength(text)) - sizeOf(path);
        if (growth > 0 && sizeOf(folder) + growth > folderBytes)
          throw new Error(`these saves may take ${folderBytes} bytes in all`);
        if (growth > 0 && this.#used + growth > storedBytes)
          throw new Error(`the server's saves may take ${storedBytes} bytes in all`);
        shelf.write(path, text);
        this.#used += growth;
      },
      remove: (path) => {
        const size = sizeOf(path);
        shelf.remove(path);
        this.#used -= size;
      },
    });
  }
}
