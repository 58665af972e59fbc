import type { OpenSave, SaveStore } from '@ttycade/core';
import { type PlainSave, plainSave } from '@ttycade/engine';
import type { RoomNews } from '../messages.ts';

/** Tells the main thread of the saves that have changed. */
export class SaveReporter {
  readonly #tell: (news: RoomNews) => void;
  readonly #told = new WeakMap<OpenSave, string>();
  #refusals: unknown[] = [];

  constructor(tell: (news: RoomNews) => void) {
    this.#tell = tell;
  }

  /** The last report of a store has all its saves, which gives a write that failed another try. */
  report(store: SaveStore, player: number | undefined, isLast: boolean): void {
    const saves: PlainSave[] = [];
    for (const open of store.open) {
      try {
        const save = plainSave(open);
        const text = JSON.stringify(save.data);
        if (isLast || text !== this.#told.get(open)) saves.push(save);
        this.#told.set(open, text);
      } catch (error) {
        this.#refusals.push(error);
      }
    }
    if (saves.length > 0) this.#tell({ type: 'saves', player, saves });
  }

  /** Data that cannot be saved is an error, once all the rest is safe. */
  throwRefusal(): void {
    const refusals = this.#refusals.splice(0);
    if (refusals.length > 0) throw refusals[0];
  }
}
