import { type OpenSave, quote, type SaveStore, type StoredSave, toPlain } from '@ttycade/core';
import type { SaveName, SaveShelf } from './save-shelf.ts';
import { formatSave, type SaveContent } from './save-text.ts';

/** How often a host writes changes. */
export const FLUSH_SECONDS = 2;

/** Runs work on one save. A host may try it again, or put off its failure. */
type Runner = (work: () => void) => void;
const once: Runner = (work) => work();

/** The version counts, as the same data means something else in another. */
const textOf = ({ version, data }: SaveContent): string => JSON.stringify([version, data]);

/** An open save as data alone, which can go to another thread. */
export type PlainSave = StoredSave & Pick<OpenSave, 'defaults' | 'problem'>;

/** Data that cannot be saved is an error. */
export function plainSave({ save, slot, data, defaults, problem }: OpenSave): PlainSave {
  const { name, version = 1 } = save.schema;
  return { name, slot, version, data: toPlain(data, name), defaults, problem };
}

/** One game's saves. Trouble with their shelf is told to the player, once, and never stops the game. */
export class SaveKeeper {
  /** What the shelf held at the start. */
  readonly stored: StoredSave[] = [];
  readonly #shelf: SaveShelf;
  /** Paths that hold something this run has not read, and so must not replace. */
  readonly #untouchable = new Set<string>();
  /** By path: the content as of the last write, or of the start. */
  readonly #written = new Map<string, string>();
  readonly #told = new Set<string>();
  /** If not, any path there may hold something unread. */
  readonly #wasListed: boolean;

  constructor(shelf: SaveShelf, run = once) {
    this.#shelf = shelf;
    this.#wasListed = this.#attempt('read the saves in', shelf.root, () => {
      for (const save of shelf.list()) this.#load(save, run);
    });
  }

  /** Writes whatever the game has changed. Data that cannot be saved is an error, once all the rest is safe. */
  flush(store: SaveStore, run = once): void {
    const refusals: unknown[] = [];
    for (const open of store.open) {
      try {
        this.keep(plainSave(open), run);
      } catch (error) {
        refusals.push(error);
      }
    }
    if (refusals.length > 0) throw refusals[0];
  }

  /** Writes one save, if it has changed. */
  keep(save: PlainSave, run = once): void {
    const path = this.#shelf.pathOf(save);
    this.#attempt('save to', path, () => run(() => this.#write(path, save)));
  }

  #load(save: SaveName, run: Runner): void {
    const path = this.#shelf.pathOf(save);
    const wasRead = this.#attempt('read', path, () =>
      run(() => {
        const content = this.#inspect(path, Number.POSITIVE_INFINITY);
        if (!content) return;
        this.stored.push({ ...save, ...content });
        this.#written.set(path, textOf(content));
      }),
    );
    if (!wasRead) this.#untouchable.add(path);
  }

  #write(path: string, { version, data, problem, defaults: usual }: PlainSave): void {
    const defaults = textOf({ version, data: usual });
    if (problem === 'newer') this.#leaveAlone(path);
    if (problem === 'damaged' && !this.#told.has(path)) {
      // Another copy may have set it aside already, and written a good one.
      const content = this.#shelf.read(path);
      if (typeof content === 'object' && textOf(content) === this.#written.get(path)) this.#setAside(path);
      this.#told.add(path);
      this.#written.delete(path);
    }
    const text = textOf({ version, data });
    if (text === (this.#written.get(path) ?? defaults) || this.#untouchable.has(path) || !this.#wasListed) return;
    // Another copy, perhaps of a later version, may have written since this one started.
    this.#inspect(path, version);
    if (this.#untouchable.has(path)) return;
    if (text === defaults) this.#shelf.remove(path);
    else this.#shelf.write(path, formatSave({ version, data }));
    this.#written.set(path, text);
  }

  #inspect(path: string, latestVersion: number): SaveContent | undefined {
    const content = this.#shelf.read(path);
    if (typeof content === 'object' && content.version <= latestVersion) return content;
    if (content === 'damaged') this.#setAside(path);
    else if (content !== 'missing') this.#leaveAlone(path);
    return undefined;
  }

  #setAside(path: string): void {
    const kept = this.#shelf.setAside(path);
    this.#tell(path, `A save was damaged, so the game started without it. It is kept as ${quote(kept)}.`);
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
      this.#tell(`${action} ${path}`, `Could not ${action} ${quote(path)} ${this.#shelf.explain(error)}`);
      return false;
    }
  }

  #tell(subject: string, message: string): void {
    if (!this.#told.has(subject)) this.#shelf.warn(message);
    this.#told.add(subject);
  }
}
