import { type Fields, isPlainObject } from '../data/data.ts';
import { fromPlain, toPlainList } from '../data/plain.ts';
import type { Described, Value } from '../data/schema.ts';
import { unknownName } from '../errors/messages.ts';
import { type Entity, NO_ENTITY } from '../world/entities.ts';
import type { World } from '../world/world.ts';

/** An entity as data to save: its components' fields, by component name. */
export type PackedEntity = Record<string, Record<string, unknown>>;

/**
 * The default for a field that holds a list of entities, which `packEntities` then follows. Each entity gets an empty
 * list of its own.
 *
 * @example
 * const Bag = defineComponent('Bag', { items: NO_ENTITIES });
 */
export const NO_ENTITIES = Object.freeze<Entity[]>([]) as Entity[];

type Packable = Described<'component' | 'tag'>;

/**
 * Copies the listed components of some entities, to go in a save. A field whose default is `NO_ENTITY` is a reference:
 * it is kept if it points to one of these entities, and cleared if not. So is each item of a field whose default is
 * `NO_ENTITIES`.
 *
 * @example
 * saves.get(Dungeon).things = packEntities(world, world.query([Monster]), [Monster, Position, Health]);
 */
export function packEntities(
  world: World,
  entities: readonly Entity[],
  components: readonly Packable[],
): PackedEntity[] {
  const indexOf = new Map(entities.map((entity, index) => [entity, index]));
  const named = [...byName(components)];
  const toIndex = (entity: unknown): number | null => indexOf.get(entity as Entity) ?? null;
  const packed = entities.map((entity) => {
    const parts: PackedEntity = {};
    for (const [name, component] of named) {
      if (!world.has(entity, component)) continue;
      const fields: Fields = { ...world.get(entity, component as Described<'component'>) };
      for (const [field, usual] of Object.entries(component.schema.defaults)) {
        const value = fields[field];
        if (usual === NO_ENTITY) fields[field] = toIndex(value);
        // Wrapped, to tell it from the bare handles in a save made before the list was declared.
        else if (isEntityList(usual) && Array.isArray(value)) fields[field] = { entities: value.map(toIndex) };
      }
      parts[name] = fields;
    }
    return parts;
  });
  return copy(packed);
}

/**
 * Spawns packed entities, and gives them in order. Fields that a component has gained get their defaults.
 *
 * @example
 * unpackEntities(world, saves.get(Dungeon).things, [Monster, Position, Health]);
 */
export function unpackEntities(
  world: World,
  packed: readonly PackedEntity[],
  components: readonly Packable[],
): Entity[] {
  const named = byName(components);
  for (const name of packed.flatMap(Object.keys)) {
    if (!named.has(name)) throw new Error(`Cannot unpack: ${unknownName('component', name, named.keys())}`);
  }
  const copies = copy(packed);
  const entities = copies.map(() => world.spawn());
  const toEntity = (index: unknown): Entity => entities[index as number] ?? NO_ENTITY;
  copies.forEach((parts, index) => {
    const recipe = Object.entries(parts).map(([name, values]) => {
      const { schema } = named.get(name) as Packable;
      for (const [field, usual] of Object.entries(schema.defaults)) {
        const value = values[field];
        if (usual === NO_ENTITY) values[field] = toEntity(value);
        else if (isEntityList(usual) && Array.isArray(value)) values[field] = value.map(() => NO_ENTITY);
        else if (isEntityList(usual) && isPlainObject(value)) values[field] = (value.entities as []).map(toEntity);
      }
      return { schema, values };
    });
    world.add(entities[index], recipe);
    for (const part of recipe) restoreUndefined(world, entities[index], part);
  });
  return entities;
}

function byName(components: readonly Packable[]): Map<string, Packable> {
  const named = new Map<string, Packable>();
  for (const component of new Set(components)) {
    const { name } = component.schema;
    if (named.has(name)) throw new Error(`Two components are called "${name}". Rename one, as saves go by name.`);
    named.set(name, component);
  }
  return named;
}

/** A list of `NO_ENTITY`, as for a fixed number of slots, can mean nothing else. */
function isEntityList(usual: unknown): boolean {
  return (
    usual === NO_ENTITIES || (Array.isArray(usual) && usual.length > 0 && usual.every((item) => item === NO_ENTITY))
  );
}

/** In a part, `undefined` asks for the default. */
function restoreUndefined(world: World, entity: Entity, part: Value<'component' | 'tag'>): void {
  for (const [field, usual] of Object.entries(part.schema.defaults)) {
    const wasUndefined = field in part.values && part.values[field] === undefined;
    if (!wasUndefined || usual === undefined || typeof usual === 'number' || !world.has(entity, part)) continue;
    (world.get(entity, part as Described<'component'>) as Fields)[field] = undefined;
  }
}

/** All in one go, so that entities that share an object still do. */
function copy(packed: readonly PackedEntity[]): PackedEntity[] {
  const named = packed.flatMap((parts) =>
    Object.entries(parts).map(([name, fields]) => [{ ...fields }, name] as const),
  );
  const copies = fromPlain(toPlainList(named)) as Fields[];
  let next = 0;
  return packed.map((parts) => Object.fromEntries(Object.keys(parts).map((name) => [name, copies[next++]])));
}
