import { type BasePlayer, OwnedBy as Owned, type Ownership } from '@ttycade/core';
import type { FilterControls } from '@ttycade/filters';
import type { Camera } from '@ttycade/render';

/**
 * Someone in the room. It is the same object in every scene, and its `input`, `camera` and `filters` are the running scene's.
 *
 * @example
 * for (const player of players) if (player.input.pressed('fire')) player.camera.shake(2, 0.2);
 */
export interface Player extends BasePlayer {
  readonly camera: Camera;
  /** Like a context's `filters`, but `'screen'` is this player's alone. */
  readonly filters: FilterControls;
}

/**
 * Ties an entity to a player: it is despawned when they leave. A `Panel` with it is seen and worked by them alone.
 *
 * @example
 * world.spawn(Ship(), Velocity(), OwnedBy(player));
 * world.each([Velocity, OwnedBy], (velocity, { player }) => { velocity.x = player.input.axis('left', 'right'); });
 */
export const OwnedBy = Owned as unknown as Ownership<Player>;

const MOST_PLAYERS = 256;

export function checkPlayers({ players = 1 }: { readonly players?: number }): void {
  if (Number.isInteger(players) && players >= 1 && players <= MOST_PLAYERS) return;
  throw new Error(`A game's players is the most that share a room, from 1 to ${MOST_PLAYERS}, but it is ${players}.`);
}
