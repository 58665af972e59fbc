import { Cascade, type Job } from './cascade.ts';
import type { Entities, Entity } from './entities.ts';
import type { Observer, Store } from './store.ts';

/** Removes components and entities, and tells observers: of each component one arrival, then one departure. */
export class Lifecycle {
  readonly #entities: Entities<Store>;
  readonly #cascade = new Cascade();
  readonly #despawning = new Set<Entity>();

  constructor(entities: Entities<Store>) {
    this.#entities = entities;
  }

  announce(entity: Entity, added: readonly Store[]): void {
    const first = added[0];
    // The usual spawn has one observer, so none can be left waiting.
    if (added.length === 1 && first.addObservers.length === 1) {
      first.arriving.delete(entity);
      const call = (): void => first.addObservers[0](first.view(this.#entities.rowOf(entity)) as never, entity);
      if (this.#cascade.tryNow(call)) return;
    }
    for (const store of added) store.arriving.set(entity, store.addObservers.values());
    this.#cascade.run(this.#arrive(entity, added));
  }

  remove(entity: Entity, store: Store): void {
    if (store.removeObservers.length > 0 || this.#cascade.hasBacklog) this.#cascade.run(this.#remove(entity, store));
    else if (this.#canRemove(entity, store)) store.remove(this.#entities.rowOf(entity));
  }

  despawn(entity: Entity): void {
    const row = this.#entities.rowOf(entity);
    if (row === 0 || this.#isDespawning(entity)) return;
    if (this.#isObserved(row) || this.#cascade.hasBacklog) this.#cascade.run(this.#despawn(entity));
    else this.#destroy(row);
  }

  *#arrive(entity: Entity, added: readonly Store[]): Job {
    for (const store of added) yield* this.#tell(entity, store, store.arriving);
  }

  *#remove(entity: Entity, store: Store): Job {
    if (!this.#canRemove(entity, store)) return;
    const waiting = yield* this.#leave(entity, store);
    // Otherwise an observer has finished the removal, and may have added the component anew.
    if (store.leaving.get(entity) !== waiting) return;
    store.leaving.delete(entity);
    if (this.#canRemove(entity, store)) store.remove(this.#entities.rowOf(entity));
  }

  *#despawn(entity: Entity): Job {
    const row = this.#entities.rowOf(entity);
    if (row === 0 || this.#isDespawning(entity)) return;
    const told: Store[] = [];
    this.#despawning.add(entity);
    try {
      // Round again, for what the observers have added.
      for (let before = -1; before < told.length; ) {
        before = told.length;
        for (const store of this.#entities.used) {
          if (store.removeObservers.length === 0 || !store.has(row) || told.includes(store)) continue;
          told.push(store);
          yield* this.#leave(entity, store);
        }
      }
    } finally {
      this.#despawning.delete(entity);
    }
    for (const store of told) store.leaving.delete(entity);
    this.#destroy(row);
  }

  /** If an observer asks for the same removal again, that goes on with the observers not yet told. */
  *#leave(entity: Entity, store: Store): Generator<void, Iterable<Observer>> {
    const waiting = store.leaving.get(entity) ?? store.removeObservers.values();
    store.leaving.set(entity, waiting);
    if (store.arriving.has(entity)) yield* this.#tell(entity, store, store.arriving);
    if (store.leaving.get(entity) === waiting) yield* this.#tell(entity, store, store.leaving);
    return waiting;
  }

  *#tell(entity: Entity, store: Store, notices: Map<Entity, Iterable<Observer>>): Job {
    const waiting = notices.get(entity);
    for (const observer of waiting ?? []) {
      const view = store.view(this.#entities.rowOf(entity));
      if (!view) break;
      observer(view as never, entity);
      yield;
      if (notices.get(entity) !== waiting) return;
    }
    if (notices === store.arriving) notices.delete(entity);
  }

  #canRemove(entity: Entity, store: Store): boolean {
    return store.has(this.#entities.rowOf(entity)) && !this.#isDespawning(entity);
  }

  #isDespawning(entity: Entity): boolean {
    return this.#despawning.size > 0 && this.#despawning.has(entity);
  }

  #isObserved(row: number): boolean {
    for (const store of this.#entities.used) if (store.removeObservers.length > 0 && store.has(row)) return true;
    return false;
  }

  #destroy(row: number): void {
    const { used } = this.#entities;
    for (let index = 0; index < used.length; index++) if (used[index].has(row)) used[index].clear(row);
    this.#entities.destroy(row);
  }
}
