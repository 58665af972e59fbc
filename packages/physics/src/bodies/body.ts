import { type Component, defineComponent, type Entity, NO_ENTITY } from '@ttycade/core';

export interface BodyFields {
  /** Downward acceleration, in pixels a second, each second. */
  gravity: number;
  maxFallSpeed: number;
  /** How fast it loses speed: 1 leaves 37% after a second. */
  drag: number;
  /** The share of its speed that it keeps on hitting something, from 0 to 1. */
  bounce: number;
  /** Treats the edge of a drop as a wall while it walks. */
  stopsAtEdges: boolean;
  /** Falls through one-way platforms. */
  dropsThrough: boolean;
  /** Set each tick: whether it stands on something, and on which solid or tile layer. */
  onGround: boolean;
  ground: Entity;
  /** Set each tick: -1 or 1 if it was stopped going left or right, else 0. */
  wall: number;
}

/**
 * Makes an entity's `Velocity` move its collider's box through the world, stopped by solid tiles and by `Solid`s.
 *
 * @example
 * world.spawn(Position(), Velocity({ x: 30 }), Collider({ radius: 1 }), Body({ gravity: 100, bounce: 0.8 }));
 */
export const Body: Component<BodyFields> = defineComponent<BodyFields>('Body', {
  gravity: 0,
  maxFallSpeed: Number.POSITIVE_INFINITY,
  drag: 0,
  bounce: 0,
  stopsAtEdges: false,
  dropsThrough: false,
  onGround: false,
  ground: NO_ENTITY,
  wall: 0,
});
