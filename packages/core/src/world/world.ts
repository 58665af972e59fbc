import type { Recipe } from '../data/definitions.ts';
import type { Described, Value } from '../data/schema.ts';
import type { Entity } from './entities.ts';
import type { AnyComponent, QueryColumns, QueryValues, Term } from './terms.ts';

/** A scene's entities, resources and events. Queries give entities in the order they were spawned. */
export interface World {
  /**
   * Makes an entity.
   *
   * @example
   * const ship = world.spawn(Position({ x: 10, y: 5 }), Velocity());
   */
  spawn(...parts: Recipe[]): Entity;

  /** Removes an entity and its children, at once. An entity that is already gone is ignored. */
  despawn(entity: Entity): void;

  isAlive(entity: Entity): boolean;

  /** Adds components. Of one that the entity already has, only the given fields are set. */
  add(entity: Entity, ...parts: Recipe[]): void;

  /** Removes a component, if the entity has it. */
  remove(entity: Entity, component: AnyComponent): void;

  /** False for an entity that is gone. */
  has(entity: Entity, component: AnyComponent): boolean;

  /**
   * An entity's component, to read and write. Throws if the entity does not have it.
   *
   * @example
   * world.get(ship, Position).x += 1;
   */
  get<T extends object>(entity: Entity, component: Described<'component', T>): T;

  /**
   * Visits each match with its components, then the entity. Tags and `not(…)` give no argument.
   * The loop may spawn and despawn: newcomers wait for the next loop, and those that stop matching are skipped.
   *
   * @example
   * world.each([Bullet, Position], (position, bullet) => { if (position.y < 0) world.despawn(bullet); });
   */
  each<const Terms extends readonly Term[]>(terms: Terms, visit: (...values: QueryValues<Terms>) => void): void;

  /**
   * The oldest match, as `each` would give it, or `undefined`.
   *
   * @example
   * const [position, player] = world.first([Player, Position]) ?? [];
   */
  first<const Terms extends readonly Term[]>(terms: Terms): QueryValues<Terms> | undefined;

  /** The entities that match now. The list is your own: the world neither changes it nor reads it again. */
  query(terms: readonly Term[]): readonly Entity[];

  /**
   * The column form of `each`, for hot loops: one call, with the matching rows and an array for each field.
   * The last argument gives each row's entity. Keep none of them past the call.
   *
   * @example
   * world.columns([Position, Velocity], (rows, { x }, velocity) => {
   *   for (const row of rows) x[row] += velocity.x[row] * time.delta;
   * });
   */
  columns<const Terms extends readonly (Term & { readonly role?: 'not' })[]>(
    terms: Terms,
    visit: (rows: Int32Array, ...columns: QueryColumns<Terms>) => void,
  ): void;

  /** A resource, to read and write. It is made from its defaults when first asked for. */
  resource<T extends object>(resource: Described<'resource', T>): T;

  /** Sends an event to every system of the scene. */
  emit(event: Value<'event'>): void;

  /** The events sent since this system last ran, so it sees each once. Outside a system: those of the latest tick. */
  events<T extends object>(type: Described<'event', T>): readonly T[];

  /** Calls `observer` whenever an entity gains the component, once all that is being added is in place. */
  onAdd<T extends object>(component: Described<'component' | 'tag', T>, observer: Observer<T>): void;

  /** Calls `observer` just before an entity loses the component or is despawned with it: once, and after each `onAdd`. */
  onRemove<T extends object>(component: Described<'component' | 'tag', T>, observer: Observer<T>): void;

  /**
   * Calls `observer` at the end of each tick in which a field of the component took another value.
   * A list or an object counts as another only when it is replaced: `bag.items = [...bag.items, key]`.
   *
   * @example
   * world.onChange(Health, (health, previous) => { if (health.points < previous.points) cryOut(); });
   */
  onChange<T extends object>(
    component: Described<'component', T>,
    observer: (value: T, previous: Readonly<T>, entity: Entity) => void,
  ): void;
}

type Observer<T> = (value: T, entity: Entity) => void;
