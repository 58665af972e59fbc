import type { Save, Saves } from './save.ts';
import { PLAYERS_MARK, type SaveStore, type StoredSave } from './save-store.ts';

/** A player's saves, kept among the room's but apart from them, for a host that has one player and one store. */
export class SavesWithin implements Saves {
  readonly #room: SaveStore;
  readonly #marked = new Map<unknown, unknown>();

  constructor(room: SaveStore) {
    this.#room = room;
  }

  get<T extends object>(save: Save<T>, slot?: string): T {
    return this.#room.get(this.#mark(save), slot);
  }

  slots<T extends object>(save: Save<T>): string[] {
    return this.#room.slots(this.#mark(save));
  }

  reset<T extends object>(save: Save<T>, slot?: string): void {
    this.#room.reset(this.#mark(save), slot);
  }

  /** What the player would bring to another room. */
  snapshot(): StoredSave[] {
    const own = this.#room.snapshot().filter(({ name }) => name.startsWith(PLAYERS_MARK));
    return own.map((save) => ({ ...save, name: save.name.slice(PLAYERS_MARK.length) }));
  }

  /** What is not a save is passed on, for the store to refuse. */
  #mark<T extends object>(save: Save<T>): Save<T> {
    if (save?.schema?.kind !== 'save') return save;
    if (!this.#marked.has(save)) {
      this.#marked.set(save, { ...save, schema: { ...save.schema, name: PLAYERS_MARK + save.schema.name } });
    }
    return this.#marked.get(save) as Save<T>;
  }
}
