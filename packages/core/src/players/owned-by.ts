import { defineComponent } from '../data/definitions.ts';
import type { Described, Value } from '../data/schema.ts';
import type { World } from '../world/world.ts';
import { Member } from './member.ts';
import type { BasePlayer } from './player.ts';

/** The component that ties an entity to a player. */
export interface Ownership<P> extends Described<'component', { player: P }> {
  (player: P): Value<'component'>;
}

const { schema } = defineComponent('OwnedBy', { player: undefined as unknown as BasePlayer });

function create(player: BasePlayer): Value<'component'> {
  if (player instanceof Member) return { schema, values: { player } };
  throw new Error('OwnedBy() takes a player, as in join({ world, player }) { world.spawn(OwnedBy(player)); }.');
}

export const OwnedBy: Ownership<BasePlayer> = Object.assign(create, { schema });

/** Despawns what belongs to players who are gone. */
export function despawnAbandoned(world: World): void {
  world.each([OwnedBy], ({ player }, entity) => {
    if (player instanceof Member && player.presence === 'gone') world.despawn(entity);
  });
}
