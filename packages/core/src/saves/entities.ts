import type { Fields } from '../data/data.ts';
import { fromPlain, toPlain } from '../data/plain.ts';
import type { Described } from '../data/schema.ts';
import { unknownName } from '../errors/messages.ts';
import { type Entity, NO_ENTITY } from '../world/entities.ts';
import type { World } from '../world/world.ts';

/** An entity as data to save: its components' fields, by component name. */
export type PackedEntity = Record<string, Record<string, unknown>>;

type Packable = Described<'component' | 'tag'>;

/**
 * Copies the listed components of some entities, to go in a save. A field whose default is `NO_ENTITY` is a reference:
 * it is kept if it points to one of these entities, and cleared if not.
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
  return entities.map((entity) => {
    const packed: PackedEntity = {};
    for (const [name, component] of named) {
      if (!world.has(entity, component)) continue;
      const fields = copy({ ...world.get(entity, component as Described<'component'>) }, name);
      for (const field of referencesOf(component)) fields[field] = indexOf.get(fields[field] as Entity) ?? null;
      packed[name] = fields;
    }
    return packed;
  });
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
  const entities = packed.map(() => world.spawn());
  packed.forEach((parts, index) => {
    const recipe = Object.entries(parts).map(([name, fields]) => {
      const component = named.get(name) as Packable;
      const values = copy(fields, name);
      for (const field of referencesOf(component)) values[field] = entities[values[field] as number] ?? NO_ENTITY;
      return { schema: component.schema, values };
    });
    world.add(entities[index], recipe);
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

function referencesOf({ schema }: Packable): string[] {
  return Object.entries(schema.defaults).flatMap(([field, usual]) => (usual === NO_ENTITY ? [field] : []));
}

function copy(fields: Fields, name: string): Fields {
  return fromPlain(toPlain(fields, name)) as Fields;
}
