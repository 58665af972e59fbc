import {
  type BasePlayer,
  type Described,
  defineComponent,
  defineResource,
  factory,
  type Resource,
  type Value,
} from '@ttycade/core';
import { checkChain, type Filter } from '../chain/filter.ts';

export interface ChainFields {
  /** Each takes the pixels of the one before. */
  chain: Filter[];
}

const { schema } = defineComponent<ChainFields>('Filters', { chain: [] }, { looks: true });

function create(chain: readonly Filter[] = []): Value<'component'> {
  checkChain(chain);
  const values = {
    // A getter, so that entities spawned from one recipe do not share a list.
    get chain(): Filter[] {
      return [...chain];
    },
  };
  return { schema, values };
}

/**
 * What an entity's `Sprite` goes through on its way to the screen. The `Sprite` is added if it is missing.
 *
 * @example
 * world.spawn(Position(), Sprite({ image: hull }), Filters([outline('red'), shadow()]));
 */
export const Filters: typeof create & Described<'component', ChainFields> = Object.assign(create, { schema });

/** What each player's picture goes through, after the scene's own chain. */
export const PlayerFilters: Resource<{ chains: WeakMap<BasePlayer, Filter[]> }> = defineResource(
  'ttycade:PlayerFilters',
  {
    chains: factory(() => new WeakMap()),
  },
);

/** What a scene's whole picture goes through. `filters.add('screen', …)` adds to it. */
export const ScreenFilters: Resource<ChainFields> = defineResource<ChainFields>(
  'ScreenFilters',
  { chain: [] },
  { looks: true },
);
