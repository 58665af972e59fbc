import type { Fields } from '../data/data.ts';
import type { Recipe } from '../data/definitions.ts';
import { ReusableValue } from '../data/reusable-value.ts';
import { checkValue, type Described, instantiate, type Schema, useValues, type Value } from '../data/schema.ts';
import { Catalog } from './catalog.ts';
import { type ChangeObserver, ChangeWatch } from './change-watch.ts';
import { Entities, type Entity } from './entities.ts';
import { EventLog } from './event-log.ts';
import { Lifecycle } from './lifecycle.ts';
import type { Visitor } from './query.ts';
import { Resources } from './resources.ts';
import type { Observer, Store } from './store.ts';
import type { AnyComponent, QueryColumns, QueryValues, Term } from './terms.ts';
import type { World } from './world.ts';

/** What the worlds of one running game have in common. */
export interface SharedState {
  readonly generations: number[];
  readonly resources: Map<Schema, object>;
}

/** A number that changes whenever the query's matches may have, for a cache that is built from them. */
export function queryVersion(world: World, terms: readonly Term[]): number {
  return (world as SceneWorld).versionOf(terms);
}

const isOptional = (term: Term): boolean => term?.role === 'optional';

/** A `World`, with the extra handles that the scheduler and the engine's tools need. */
export class SceneWorld implements World {
  readonly eventLog = new EventLog();
  readonly resources: Resources;
  readonly #entities: Entities<Store>;
  readonly #catalog: Catalog;
  readonly #watches: ChangeWatch[] = [];
  readonly #lifecycle: Lifecycle;
  /** The data that the recipe being added has copied so far, by original. */
  #recipeCopies: Map<object, object> | undefined;

  constructor({ generations, resources }: SharedState) {
    this.#entities = new Entities(generations);
    this.#lifecycle = new Lifecycle(this.#entities);
    this.#catalog = new Catalog(this.#entities);
    this.resources = new Resources(resources);
  }

  spawn(...parts: Recipe[]): Entity {
    const row = this.#entities.create();
    const entity = this.#entities.handles[row] as Entity;
    this.#addAll(entity, row, parts);
    return entity;
  }

  despawn(entity: Entity): void {
    this.#lifecycle.despawn(entity);
  }

  isAlive(entity: Entity): boolean {
    return this.#entities.rowOf(entity) !== 0;
  }

  add(entity: Entity, ...parts: Recipe[]): void {
    const row = this.#entities.rowOf(entity);
    if (row === 0) throw new Error('Cannot add to an entity that is not alive. Check world.isAlive() first.');
    this.#addAll(entity, row, parts);
  }

  remove(entity: Entity, component: AnyComponent): void {
    this.#lifecycle.remove(entity, this.#catalog.store(component));
  }

  has(entity: Entity, component: AnyComponent): boolean {
    return this.#catalog.store(component).has(this.#entities.rowOf(entity));
  }

  get<T extends object>(entity: Entity, component: Described<'component', T>): T {
    const view = this.#catalog.store(component).view(this.#entities.rowOf(entity));
    if (view) return view as T;
    const names = this.componentsOf(entity).map(({ name }) => name);
    const cause = this.isAlive(entity) ? `has only [${names.join(', ')}]` : 'is not alive in this scene';
    throw new Error(`Cannot get ${component.schema.name}: the entity ${cause}. Check world.has() first.`);
  }

  each<const Terms extends readonly Term[]>(terms: Terms, visit: (...values: QueryValues<Terms>) => void): void {
    this.#catalog.query(terms).each(visit as Visitor);
  }

  first<const Terms extends readonly Term[]>(terms: Terms): QueryValues<Terms> | undefined {
    const query = this.#catalog.query(terms);
    const entity = query.first();
    return entity === undefined ? undefined : (query.valuesAt(this.#entities.rowOf(entity)) as QueryValues<Terms>);
  }

  query(terms: readonly Term[]): readonly Entity[] {
    return this.#catalog.query(terms).list();
  }

  versionOf(terms: readonly Term[]): number {
    return this.#catalog.query(terms).version();
  }

  columns<const Terms extends readonly Term[]>(
    terms: Terms,
    visit: (rows: Int32Array, ...columns: QueryColumns<Terms>) => void,
  ): void {
    if (terms.some(isOptional)) {
      throw new Error('world.columns() cannot take optional(). Use world.each(), or two queries.');
    }
    this.#catalog.query(terms).columns(visit as Visitor);
  }

  resource<T extends object>(resource: Described<'resource', T>): T {
    return this.resources.get(resource);
  }

  emit(event: Value<'event'>): void {
    checkValue(event, 'event');
    this.eventLog.add(event.schema, instantiate(event.schema, useValues(event)));
  }

  events<T extends object>({ schema }: Described<'event', T>): readonly T[] {
    return this.eventLog.read(schema) as T[];
  }

  onAdd(component: AnyComponent, observer: Observer): void {
    this.#catalog.store(component).addObservers.push(observer);
  }

  onRemove(component: AnyComponent, observer: Observer): void {
    this.#catalog.store(component).removeObservers.push(observer);
  }

  onChange(component: AnyComponent, observer: (value: never, previous: never, entity: Entity) => void): void {
    const watch = new ChangeWatch(this.#catalog.query([component]), observer as ChangeObserver);
    watch.check();
    this.onAdd(component, (value: Fields) => watch.remember(value));
    this.#watches.push(watch);
  }

  /** Ends a tick. */
  reportChanges(): void {
    this.#entities.ticks++;
    for (const watch of this.#watches) watch.check();
  }

  componentsOf(entity: Entity): Schema[] {
    const row = this.#entities.rowOf(entity);
    return this.#entities.used.filter((store) => store.has(row)).map(({ schema }) => schema);
  }

  #addAll(entity: Entity, row: number, parts: readonly Recipe[]): void {
    this.#recipeCopies = undefined;
    const observed = this.#setParts(row, parts, undefined);
    if (observed) this.#lifecycle.announce(entity, observed);
  }

  /** Gives the new components that have observers. Most spawns have none, and make no list. */
  #setParts(row: number, parts: readonly Recipe[], earlier: Store[] | undefined): Store[] | undefined {
    let observed = earlier;
    for (let index = 0; index < parts.length; index++) {
      const recipe = parts[index];
      if (Array.isArray(recipe)) {
        observed = this.#setParts(row, recipe, observed);
        continue;
      }
      const part = recipe as Value<'component' | 'tag'>;
      checkValue(part, 'component', 'tag');
      const store = this.#catalog.store(part);
      if (part instanceof ReusableValue) this.#recipeCopies ??= new Map();
      const values = part instanceof ReusableValue ? part.use(this.#recipeCopies) : part.values;
      if (store.set(row, values) && store.addObservers.length > 0) observed = [...(observed ?? []), store];
    }
    return observed;
  }
}
