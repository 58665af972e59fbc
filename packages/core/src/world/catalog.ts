import type { Schema } from '../data/schema.ts';
import type { Entities } from './entities.ts';
import { Query } from './query.ts';
import { Store } from './store.ts';
import type { AnyComponent, Term } from './terms.ts';

/** A step in a tree of the lists of terms seen so far, so that finding a query builds no key. */
interface Branch {
  query?: Query;
  required?: Map<Schema, Branch>;
  not?: Map<Schema, Branch>;
  optional?: Map<Schema, Branch>;
}

/** The stores and queries of one world, each made when it is first asked for. */
export class Catalog {
  readonly #entities: Entities<Store>;
  readonly #storeOf = new Map<Schema, Store>();
  readonly #root: Branch = {};

  constructor(entities: Entities<Store>) {
    this.#entities = entities;
  }

  store(component: AnyComponent): Store {
    return this.#storeOf.get(component?.schema) ?? this.#createStore(component);
  }

  query(terms: readonly Term[]): Query {
    if (!Array.isArray(terms)) throw new Error('A query takes a list of components, such as [Position, Velocity].');
    let branch = this.#root;
    for (let index = 0; index < terms.length; index++) {
      const term: Term = terms[index];
      // By name for the usual role, which is much faster than by key.
      const branches = term?.role ? branch[term.role] : branch.required;
      branch = branches?.get(term?.schema) ?? this.#grow(branch, term);
    }
    branch.query ??= this.#createQuery(terms);
    return branch.query;
  }

  #grow(branch: Branch, term: Term): Branch {
    const [{ schema }, role] = [this.store(term), term.role ?? ('required' as const)];
    const next: Branch = {};
    branch[role] = (branch[role] ?? new Map()).set(schema, next);
    return next;
  }

  #createStore(component: AnyComponent): Store {
    const schema: Schema | undefined = component?.schema;
    if (schema?.kind !== 'component' && schema?.kind !== 'tag') {
      const got = schema ? `the ${schema.kind} ${schema.name}` : typeof component;
      throw new Error(`Expected a component from defineComponent(), but got ${got}.`);
    }
    const store = new Store(schema, this.#entities);
    this.#storeOf.set(schema, store);
    return store;
  }

  #createQuery(terms: readonly Term[]): Query {
    const storesOf = (keep: (term: Term) => boolean): Store[] => terms.filter(keep).map((term) => this.store(term));
    return new Query(this.#entities, {
      required: storesOf(({ role }) => role === undefined),
      excluded: storesOf(({ role }) => role === 'not'),
      read: storesOf(({ role, schema }) => role !== 'not' && schema.kind === 'component'),
    });
  }
}
