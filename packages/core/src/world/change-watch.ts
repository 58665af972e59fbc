import type { Fields } from '../data/data.ts';
import type { Entity } from './entities.ts';
import type { Query } from './query.ts';

export type ChangeObserver = (value: Fields, previous: Fields, entity: Entity) => void;

/** Finds changed values by comparing with a copy, so that writes cost nothing and those to columns are seen too. */
export class ChangeWatch {
  readonly #query: Query;
  readonly #observer: ChangeObserver;
  readonly #copies = new WeakMap<Fields, Fields>();

  constructor(query: Query, observer: ChangeObserver) {
    this.#query = query;
    this.#observer = observer;
  }

  remember(value: Fields): void {
    this.#copies.set(value, { ...value });
  }

  check(): void {
    this.#query.each((view, entity) => {
      const value = view as Fields;
      const previous = this.#copies.get(value);
      if (previous && isSame(previous, value)) return;
      this.remember(value);
      if (previous) this.#observer(value, previous, entity as Entity);
    });
  }
}

function isSame(previous: Fields, value: Fields): boolean {
  for (const field in previous) {
    if (previous[field] !== value[field] && !Object.is(previous[field], value[field])) return false;
  }
  return true;
}
