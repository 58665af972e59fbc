import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type OpenSave, quote, type SaveStore, type StoredSave, toPlain } from '@ttycade/core';
import { isHeld, patience } from './held-files.ts';
import { fileNameOf, parseFileName, saveFolder } from './paths.ts';
import { readSaveFile, type SaveContent, setAside, TEMPORARY_ENDING, writeSaveFile } from './save-file.ts';

/** A temporary file this old belongs to no running copy. */
const ABANDONED_MILLISECONDS = 60_000;

/** The version counts, as the same data means something else in another. */
const textOf = ({ version, data }: SaveContent): string => JSON.stringify([version, data]);

/** One game's save folder. Trouble with the disk is told to the player, once, and never stops the game. */
export class SaveKeeper {
  /** What the folder held at the start. */
  readonly stored: StoredSave[] = [];
  readonly #folder: string;
  /** Files that hold something this run has not read, and so must not replace. */
  readonly #untouchable = new Set<string>();
  /** By path: the content as of the last write, or of the start. */
  readonly #written = new Map<string, string>();
  readonly #told = new Set<string>();
  /** If not, any file there may hold something unread. */
  readonly #wasListed: boolean;

  constructor(game: string) {
    this.#folder = saveFolder(game);
    const patiently = patience();
    this.#wasListed = this.#attempt('read the saves in', this.#folder, () => {
      for (const file of existsSync(this.#folder) ? readdirSync(this.#folder).sort() : []) this.#load(file, patiently);
    });
  }

  /** Writes whatever the game has changed. Data that cannot be saved is an error, once all the rest is safe. */
  flush(store: SaveStore): void {
    this.#flush(store, (work) => {
      try {
        work();
      } catch (error) {
        // The next flush tries again, so nothing is lost yet.
        if (!isHeld(error)) throw error;
      }
    });
  }

  /** The last flush, which waits for a file that another program holds. */
  finish(store: SaveStore): void {
    this.#flush(store, patience());
  }

  #flush(store: SaveStore, run: (work: () => void) => void): void {
    const refusals: unknown[] = [];
    for (const open of store.open) {
      const path = join(this.#folder, fileNameOf(open.save.schema.name, open.slot));
      try {
        const data = toPlain(open.data, open.save.schema.name);
        this.#attempt('save to', path, () => run(() => this.#keep(path, open, data)));
      } catch (error) {
        refusals.push(error);
      }
    }
    if (refusals.length > 0) throw refusals[0];
  }

  #load(file: string, patiently: (work: () => void) => void): void {
    const path = join(this.#folder, file);
    if (file.endsWith(TEMPORARY_ENDING)) {
      this.#attempt('remove', path, () => {
        const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        if (Date.now() - changed > ABANDONED_MILLISECONDS) rmSync(path, { force: true });
      });
    }
    const identity = parseFileName(file);
    if (!identity) return;
    const wasRead = this.#attempt('read', path, () =>
      patiently(() => {
        const content = this.#inspect(path, Number.POSITIVE_INFINITY);
        if (!content) return;
        this.stored.push({ ...identity, ...content });
        this.#written.set(path, textOf(content));
      }),
    );
    if (!wasRead) this.#untouchable.add(path);
  }

  #keep(path: string, { save, problem, defaults: usual }: OpenSave, data: unknown): void {
    const { version = 1 } = save.schema;
    const defaults = textOf({ version, data: usual });
    if (problem === 'newer') this.#leaveAlone(path);
    if (problem === 'damaged' && !this.#told.has(path)) {
      // Another copy may have set it aside already, and written a good one.
      const content = readSaveFile(path);
      if (typeof content === 'object' && textOf(content) === this.#written.get(path)) this.#setAside(path);
      this.#told.add(path);
      this.#written.delete(path);
    }
    const text = textOf({ version, data });
    if (text === (this.#written.get(path) ?? defaults) || this.#untouchable.has(path) || !this.#wasListed) return;
    // Another copy, perhaps of a later version, may have written since this one started.
    this.#inspect(path, version);
    if (this.#untouchable.has(path)) return;
    if (text === defaults) rmSync(path, { force: true });
    else writeSaveFile(path, { version, data });
    this.#written.set(path, text);
  }

  #inspect(path: string, latestVersion: number): SaveContent | undefined {
    const content = readSaveFile(path);
    if (typeof content === 'object' && content.version <= latestVersion) return content;
    if (content === 'damaged') this.#setAside(path);
    else if (content !== 'missing') this.#leaveAlone(path);
    return undefined;
  }

  #setAside(path: string): void {
    this.#tell(path, `A save was damaged, so the game started without it. It is kept as ${quote(setAside(path))}.`);
  }

  #leaveAlone(path: string): void {
    this.#untouchable.add(path);
    this.#tell(path, `${quote(path)} is from a newer version, so it was neither used nor changed. Update the game.`);
  }

  #attempt(action: string, path: string, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const reason = code ? `(${code}). Check the disk's space and permissions.` : `(${message}).`;
      this.#tell(`${action} ${path}`, `Could not ${action} ${quote(path)} ${reason}`);
      return false;
    }
  }

  #tell(subject: string, message: string): void {
    if (!this.#told.has(subject)) console.warn(message);
    this.#told.add(subject);
  }
}
