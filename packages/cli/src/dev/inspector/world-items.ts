import type { Described, Entity, Schema } from '@ttycade/core';
import type { Context, Session } from '@ttycade/engine';
import { COLORS } from '../../keys/colors.ts';
import { LIBRARY } from '../load/library.ts';
import type { Line, Span } from '../view/lines.ts';
import { fieldLines } from './values.ts';

type OpenScene = Session['simulation']['top'];

const BUILT_IN = new Set(Object.values(LIBRARY).map((value) => (value as Partial<Described>).schema));

/** A scene, a resource or an entity. Its text is made only if it shows, as there may be thousands. */
export interface Item {
  /** The same from tick to tick, and after a re-run. */
  readonly key: string;
  readonly subject?: { readonly context: Context; readonly entity: Entity };
  title(): Span[];
  details?(width: number): Line[];
}

/** All that a session holds, the running scene first. */
export function itemsOf({ simulation: { stages } }: Session): Item[] {
  return stages.toReversed().flatMap((stage, depth): Item[] => {
    const { resources } = stage.world;
    const entities = stage.world.query([]);
    const count = ` ${entities.length} ${entities.length === 1 ? 'entity' : 'entities'}`;
    return [
      {
        key: `scene ${stage.name}`,
        title: () => [
          [`Scene ${stage.name}`, COLORS.violet, true],
          [count, COLORS.hint],
        ],
      },
      ...[...(depth === 0 ? resources.shared : []), ...resources.own].map(
        ([{ name }, values]): Item => ({
          key: `${stage.name} resource ${name}`,
          title: () => [
            [name, COLORS.blue],
            [' resource', COLORS.hint],
          ],
          details: (width) => fieldLines(values, width),
        }),
      ),
      ...entities.map((entity) => entityItem(stage, entity)),
    ];
  });
}

function entityItem({ world, context }: OpenScene, entity: Entity): Item {
  const schemas = (): Schema[] => world.componentsOf(entity).sort((a, b) => rank(a) - rank(b));
  return {
    key: String(entity),
    subject: { context, entity },
    title() {
      const [first = 'Empty', ...others] = schemas().map(({ name }) => name);
      return [[first], [` ${others.join(' ')}`, COLORS.hint]];
    },
    details: (width) => [
      { left: [['  entity', COLORS.blue]], right: [[String(entity), COLORS.yellow]] },
      ...schemas().flatMap((schema): Line[] => [
        { left: [[`  ${schema.name}`, COLORS.blue]] },
        ...(schema.kind === 'tag'
          ? []
          : fieldLines(world.get(entity, { schema: schema as Schema<'component'> }), width)),
      ]),
    ],
  };
}

/** The game's own components say best what an entity is, so they come first. */
function rank(schema: Schema): number {
  return BUILT_IN.has(schema) ? 2 : schema.kind === 'tag' ? 0 : 1;
}
