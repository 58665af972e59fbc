import type { Described } from '../data/schema.ts';
import type { Entity } from './entities.ts';

/** A component or a tag. */
export type AnyComponent = Described<'component' | 'tag'>;

export interface Excluded extends AnyComponent {
  readonly role: 'not';
}

export interface Optional<T extends object> extends Described<'component', T> {
  readonly role: 'optional';
}

/** One condition of a query: a component that is required, or `not(…)`, or `optional(…)`. */
export type Term = AnyComponent & { readonly role?: 'not' | 'optional' };

/**
 * Leaves entities that have the component out of a query.
 *
 * @example
 * world.each([Position, not(Frozen)], (position) => { position.x += 1; });
 */
export function not({ schema }: AnyComponent): Excluded {
  return { schema, role: 'not' };
}

/**
 * Gives the component where an entity has it, and `undefined` where it does not.
 *
 * @example
 * world.each([Health, optional(Armor)], (health, armor) => { health.points -= armor ? 1 : 2; });
 */
export function optional<T extends object>({ schema }: Described<'component', T>): Optional<T> {
  return { schema, role: 'optional' };
}

type ValueOf<Q> = Q extends Excluded
  ? []
  : Q extends Optional<infer T>
    ? [T | undefined]
    : Q extends Described<'component', infer T>
      ? [T]
      : [];

/** What a query gives for each entity: a value for each term but tags and `not`, then the entity. */
export type QueryValues<Terms> = Terms extends readonly [infer First, ...infer Rest]
  ? [...ValueOf<First>, ...QueryValues<Rest>]
  : [entity: Entity];

/** A component's fields as arrays that are indexed by row. */
export type Columns<T> = { readonly [Field in keyof T]: number extends T[Field] ? Float64Array : T[Field][] };

type ColumnsOf<Q> = Q extends Excluded ? [] : Q extends Described<'component', infer T> ? [Columns<T>] : [];

/** What a query gives in column form: the columns of each term but tags and `not`, then the entity of each row. */
export type QueryColumns<Terms> = Terms extends readonly [infer First, ...infer Rest]
  ? [...ColumnsOf<First>, ...QueryColumns<Rest>]
  : [entities: readonly Entity[]];
