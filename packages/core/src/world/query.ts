import { getAllEntities, query } from 'bitecs';
import type { Entities, Entity } from './entities.ts';
import type { Store } from './store.ts';

/** The matches at one moment, oldest first. Never changed, so a loop over it is safe whatever the loop does. */
export interface Matches {
  readonly rows: Int32Array;
  readonly entities: readonly Entity[];
}

export interface QueryStores {
  readonly required: readonly Store[];
  readonly excluded: readonly Store[];
  /** The stores whose values are handed to the visitor, in the order of the terms. */
  readonly read: readonly Store[];
}

export type Visitor = (...values: unknown[]) => void;

/** A query's matches in spawn order. bitecs finds them, but its own result is live and ordered by history. */
export class Query {
  readonly stores: QueryStores;
  readonly #entities: Entities;
  #matches: Matches = { rows: new Int32Array(0), entities: [] };
  #version = -1;

  constructor(entities: Entities, stores: QueryStores) {
    this.#entities = entities;
    this.stores = stores;
  }

  matches(): Matches {
    const version = this.#currentVersion();
    if (version !== this.#version) {
      this.#matches = this.#collect();
      this.#version = version;
    }
    return this.#matches;
  }

  each(visit: Visitor): void {
    const { rows, entities } = this.matches();
    const world = this.#entities;
    const { version } = world;
    const { read } = this.stores;
    const [a, b, c] = read;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const entity = entities[index];
      if (world.version !== version && !(world.handles[row] === entity && this.#accepts(row))) continue;
      // The usual counts are spelled out because a spread would allocate for every entity.
      if (read.length === 1) visit(a.view(row), entity);
      else if (read.length === 2) visit(a.view(row), b.view(row), entity);
      else if (read.length === 3) visit(a.view(row), b.view(row), c.view(row), entity);
      else visit(...this.valuesAt(row));
    }
  }

  valuesAt(row: number): unknown[] {
    const values: unknown[] = this.stores.read.map((store) => store.view(row));
    values.push(this.#entities.handles[row]);
    return values;
  }

  #accepts(row: number): boolean {
    for (const store of this.stores.required) if (!store.has(row)) return false;
    for (const store of this.stores.excluded) if (store.has(row)) return false;
    return true;
  }

  #currentVersion(): number {
    const { required, excluded } = this.stores;
    if (required.length === 0) return this.#entities.version;
    let sum = 0;
    for (const store of required) sum += store.version;
    for (const store of excluded) sum += store.version;
    return sum;
  }

  /** Each query that bitecs knows slows every despawn, and each with an exclusion every spawn, so it is told of few. */
  #candidates(): ArrayLike<number> {
    const { required } = this.stores;
    if (required.some((store) => store.version === 0)) return [];
    // bitecs lets a query with no required component go stale.
    return required.length > 0 ? query(this.#entities.bitecs, [...required]) : getAllEntities(this.#entities.bitecs);
  }

  /** Keeps the order of the last matches and sorts only the newcomers in, which is nearly linear. */
  #collect(): Matches {
    const { handles, births, capacity } = this.#entities;
    const found = this.#candidates();
    const old = this.#matches;
    const kept = new Uint8Array(capacity);
    const rows: number[] = [];
    for (let index = 0; index < old.rows.length; index++) {
      const row = old.rows[index];
      if (handles[row] !== old.entities[index] || !this.#accepts(row)) continue;
      kept[row] = 1;
      rows.push(row);
    }
    const keptCount = rows.length;
    for (let index = 0; index < found.length; index++) {
      const row = found[index];
      if (kept[row] === 0 && handles[row] !== 0 && this.#accepts(row)) rows.push(row);
    }
    if (rows.length > keptCount) rows.sort((first, second) => births[first] - births[second]);
    return { rows: new Int32Array(rows), entities: rows.map((row) => handles[row] as Entity) };
  }
}
