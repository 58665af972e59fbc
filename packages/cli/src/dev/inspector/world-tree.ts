import { type Entity, Position, type Schema } from '@ttycade/core';
import type { Session } from '@ttycade/engine';
import { COLORS } from '../../keys/colors.ts';
import { originOf } from '../../load/library.ts';
import { shorten } from '../lines.ts';
import { type Branch, fieldsOf } from './values.ts';

type OpenScene = Session['simulation']['top'];

/** The fields that say which entity this is, best first. */
const NAMING_FIELDS = ['name', 'title', 'label', 'kind'];
const LONGEST_NAME = 20;

/** A scene's heading, a resource or an entity. */
export interface Root extends Branch {
  readonly subject?: { readonly stage: OpenScene; readonly entity: Entity };
}

/** All that a session holds: the running scene first, and in each the engine's own resources last. */
export function rootsOf({ simulation: { stages } }: Session): Root[] {
  return stages.toReversed().flatMap((stage, depth): Root[] => {
    const { shared, own } = stage.world.resources;
    const resources = (ofGame: boolean): Root[] =>
      [...(depth === 0 ? shared : []), ...own]
        .filter(([schema]) => (originOf(schema) === 'game') === ofGame)
        .map(([{ name }, values]) => ({
          key: `${stage.name} ${name}`,
          label: () => [
            [name, ofGame ? COLORS.blue : COLORS.hint],
            [' resource', COLORS.hint],
          ],
          children: () => fieldsOf(values),
        }));
    const entities = stage.world.query([]);
    const heading: Root = {
      key: stage.name,
      label: () => [[`Scene ${stage.name}`, COLORS.violet, true]],
      value: () => [`${entities.length} ${entities.length === 1 ? 'entity' : 'entities'}`, COLORS.hint],
    };
    return [heading, ...resources(true), ...entities.map((entity) => entityRoot(stage, entity)), ...resources(false)];
  });
}

function entityRoot(stage: OpenScene, entity: Entity): Root {
  const { world } = stage;
  const schemas = (): Schema[] => world.componentsOf(entity).sort((a, b) => rank(a) - rank(b));
  const fields = (schema: Schema): object => world.get(entity, { schema: schema as Schema<'component'> });
  const component = (schema: Schema): Branch => ({
    key: schema.name,
    startsOpen: originOf(schema) !== 'private',
    label: () => [[schema.name, COLORS.blue]],
    children: schema.kind === 'tag' ? undefined : () => fieldsOf(fields(schema)),
  });
  return {
    key: String(entity),
    subject: { stage, entity },
    label() {
      const [first, ...others] = schemas();
      const name = nameOf(
        schemas()
          .filter(({ kind }) => kind !== 'tag')
          .map(fields),
      );
      const color = first && originOf(first) === 'game' ? COLORS.text : COLORS.hint;
      return [
        [first?.name ?? 'Empty', color],
        [name === undefined ? '' : ` ${shorten(name, LONGEST_NAME)}`, COLORS.green],
        [` ${others.map(({ name }) => name).join(' ')}`, COLORS.hint],
      ];
    },
    children: () => [...schemas().map(component), ...fieldsOf({ entity })],
  };
}

function nameOf(components: readonly object[]): string | undefined {
  return NAMING_FIELDS.flatMap((field) => components.map((fields): unknown => Reflect.get(fields, field)))
    .filter((value) => typeof value === 'string')
    .find((value) => value !== '')
    ?.replaceAll('\n', ' ');
}

/** The game's own components say best what an entity is, so they come first. */
function rank(schema: Schema): number {
  const origin = originOf(schema);
  if (origin === 'game') return schema.kind === 'tag' ? 0 : 1;
  return schema === Position.schema ? 2 : origin === 'engine' ? 3 : 4;
}
