import { type Component, defineComponent, markAsAdded } from '@ttycade/core';

export interface ColliderFields {
  /** A box of this size. With no size and no radius, it is the box around the sprite's opaque pixels. */
  width: number;
  height: number;
  /** Above 0, a circle. */
  radius: number;
  /** From the `Position` to the box's top left corner, or to the circle's centre. */
  x: number;
  y: number;
  /** Gives the box or circle the anchor of the entity's sprite: with `anchorY: 1`, both stand on the `Position`. */
  anchored?: boolean;
  /** Counts a contact only where the sprite has an opaque pixel. */
  pixelExact: boolean;
  layer: string;
  /** The layers that it meets; all, unless given. Two colliders meet only if each allows the other. */
  mask: readonly string[] | undefined;
}

/**
 * A shape whose contacts `physics` reports. On its own it is a sensor; with `Solid` it also stops bodies.
 *
 * @example
 * world.spawn(Coin(), Position({ x, y }), Collider({ radius: 2, mask: ['player'] }));
 */
export const Collider: Component<ColliderFields> = defineComponent<ColliderFields>('Collider', {
  width: 0,
  height: 0,
  radius: 0,
  x: 0,
  y: 0,
  anchored: false,
  pixelExact: false,
  layer: 'default',
  mask: undefined,
});

markAsAdded(Collider, 'anchored');

/** Makes a collider's box stop bodies, and carry those that stand on it. A one-way solid stops them only from above. */
export const Solid: Component<{ oneWay: boolean }> = defineComponent<{ oneWay: boolean }>('Solid', { oneWay: false });
