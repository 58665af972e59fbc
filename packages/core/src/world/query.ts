import { getAllEntities, query } from 'bitecs';
import type { Entities, Entity } from './entities.ts';
import { lazyList } from './lazy-list.ts';
import { Roster } from './roster.ts';
import type { Store } from './store.ts';

/** The matches at one moment, oldest first. Never changed, so a loop over it is safe whatever the loop does. */
interface Matches {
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

/** A query that is asked more often in one tick is in a loop, where a whole list for each answer would be quadratic. */
const USUAL_ASKS = 32;
/** Up to this length a whole list is as cheap as a roster. */
const SHORT_LIST = 128;
/** Copying this many entities in a tick costs little, and a lazy list is slower to read and cannot be cloned. */
const CHEAP_COPIES = 250_000;

/** A query's matches in spawn order. bitecs finds them, but its own result is live and ordered by history. */
export class Query {
  readonly stores: QueryStores;
  readonly #entities: Entities;
  #matches: Matches = { rows: new Int32Array(0), entities: [] };
  #version = -1;
  /** The journal's version when `#matches` was collected. */
  #collectedAt = -1;
  #spareRows: Int32Array | undefined;
  #roster: Roster | undefined;
  #rosterAt = -1;
  #asks = 0;
  #askedInTick = 0;

  constructor(entities: Entities, stores: QueryStores) {
    this.#entities = entities;
    this.stores = stores;
  }

  first(): Entity | undefined {
    const roster = this.#rosterInLoop();
    return roster ? roster.first : this.#current().entities[0];
  }

  /** A list that is the caller's own. */
  list(): Entity[] {
    const roster = this.#rosterInLoop();
    if (!roster) return this.#current().entities.slice();
    // For a caller that reads whole lists, plain ones are faster.
    return lazyList(roster.snapshot(), () => {
      this.#asks = 0;
      this.#roster = undefined;
    });
  }

  /** Lends the columns, and a copy of the matching rows, which `visit` may sort. */
  columns(visit: Visitor): void {
    const { rows } = this.#current();
    const { read } = this.stores;
    const world = this.#entities;
    const spare = this.#spareRows;
    const copy = spare?.length === rows.length ? spare : new Int32Array(rows.length);
    copy.set(rows);
    this.#spareRows = undefined;
    const columns = read.map((store) => store.lend());
    world.holdRows();
    try {
      visit(copy, ...columns, world.handles);
    } finally {
      world.releaseRows();
      for (const store of read) store.takeBack();
    }
    this.#spareRows = copy;
  }

  #current(): Matches {
    const version = this.version();
    if (version !== this.#version) {
      this.#matches = this.#collect();
      this.#version = version;
      this.#collectedAt = this.#entities.journal.version;
    }
    return this.#matches;
  }

  each(visit: Visitor): void {
    const { rows, entities } = this.#current();
    if (rows.length === 0) return;
    const world = this.#entities;
    const { journal } = world;
    const { version } = journal;
    const { read } = this.stores;
    const [a, b, c, d] = read;
    const count = read.length;
    const viewsA = a?.views;
    const viewsB = b?.views;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const entity = entities[index];
      if (journal.version !== version && !(world.handles[row] === entity && this.#accepts(row))) continue;
      // The usual counts are spelled out because a spread would allocate for every entity.
      if (count === 2) visit(viewsA[row] ?? a.view(row), viewsB[row] ?? b.view(row), entity);
      else if (count === 1) visit(viewsA[row] ?? a.view(row), entity);
      else if (count === 3) visit(a.view(row), b.view(row), c.view(row), entity);
      else if (count === 4) visit(a.view(row), b.view(row), c.view(row), d.view(row), entity);
      else visit(...this.valuesAt(row));
    }
  }

  valuesAt(row: number): unknown[] {
    const { read } = this.stores;
    const values = new Array<unknown>(read.length + 1);
    for (let index = 0; index < read.length; index++) values[index] = read[index].view(row);
    values[read.length] = this.#entities.handles[row];
    return values;
  }

  #accepts(row: number): boolean {
    for (const store of this.stores.required) if (!store.has(row)) return false;
    for (const store of this.stores.excluded) if (store.has(row)) return false;
    return true;
  }

  /** Changes whenever the matches may have. */
  version(): number {
    const { required, excluded } = this.stores;
    if (required.length === 0) return this.#entities.journal.version;
    let sum = 0;
    for (const store of required) sum += store.version;
    for (const store of excluded) sum += store.version;
    return sum;
  }

  #rosterInLoop(): Roster | undefined {
    const { journal, handles, ticks } = this.#entities;
    if (ticks !== this.#askedInTick) {
      this.#askedInTick = ticks;
      this.#asks = 0;
      this.#roster = undefined;
    }
    if (++this.#asks <= USUAL_ASKS) return undefined;
    const changed = this.#roster && journal.since(this.#rosterAt, Number.POSITIVE_INFINITY);
    if (changed) {
      for (const row of changed) this.#roster?.update(row, handles[row] !== 0 && this.#accepts(row));
    } else {
      const { rows } = this.#current();
      const isCostly = rows.length > SHORT_LIST && rows.length * this.#asks > CHEAP_COPIES;
      this.#roster = isCostly ? new Roster(this.#entities, rows) : undefined;
    }
    this.#rosterAt = journal.version;
    return this.#roster;
  }

  #mostCandidates(): number {
    return this.stores.required.reduce((least, { size }) => Math.min(least, size), this.#entities.alive);
  }

  /** Each query that bitecs knows slows every despawn, and each with an exclusion every spawn, so it is told of few. */
  #search(): ArrayLike<number> {
    const { required } = this.stores;
    if (required.some((store) => store.version === 0)) return [];
    // bitecs lets a query with no required component go stale.
    return required.length > 0 ? query(this.#entities.bitecs, [...required]) : getAllEntities(this.#entities.bitecs);
  }

  /** Keeps the order of the last matches and sorts only the newcomers in, which is nearly linear. */
  #collect(): Matches {
    const { handles, births, journal } = this.#entities;
    const found = journal.since(this.#collectedAt, this.#mostCandidates()) ?? this.#search();
    const old = this.#matches;
    const marks = this.#entities.marks();
    const rows: number[] = [];
    for (let index = 0; index < old.rows.length; index++) {
      const row = old.rows[index];
      if (handles[row] !== old.entities[index] || !this.#accepts(row)) continue;
      marks[row] = 1;
      rows.push(row);
    }
    const keptCount = rows.length;
    for (let index = 0; index < found.length; index++) {
      const row = found[index];
      if (marks[row] === 1 || handles[row] === 0 || !this.#accepts(row)) continue;
      marks[row] = 1;
      rows.push(row);
    }
    for (let index = 0; index < rows.length; index++) marks[rows[index]] = 0;
    const isOlder = (row: number, index: number): boolean => index > 0 && births[row] < births[rows[index - 1]];
    if (rows.length > keptCount && rows.some(isOlder)) rows.sort((first, second) => births[first] - births[second]);
    return { rows: new Int32Array(rows), entities: rows.map((row) => handles[row] as Entity) };
  }
}
