import { type Component, defineComponent, defineEvent, type EventType, markAsAdded } from '@ttycade/core';
import type { Color } from '@ttycade/graphics';

export interface ParticleStyle {
  /** A particle goes through these over its life. End on `transparent` to fade. */
  colors: readonly Color[];
  /** The longest life. */
  seconds: number;
  /** The highest starting speed, in pixels a second. */
  speed: number;
  /** By what share life and speed may fall short, from 0 to 1. */
  variety: number;
  /** The middle of the fan that they fly out in, in radians clockwise from the right, and the fan's width. */
  angle: number;
  spread: number;
  /** They start anywhere in a box of this size, centred on the source. */
  width: number;
  height: number;
  gravity: number;
  drag: number;
  /** The side of each, in pixels. */
  size: number;
  /** Their place among sprites. */
  z: number;
  /** Any whole number gives them a stream of their own, so that they leave the game's `random` alone. */
  seed?: number;
}

const STYLE: ParticleStyle = {
  colors: ['white', 'transparent'],
  seconds: 0.6,
  speed: 30,
  variety: 0.5,
  angle: -Math.PI / 2,
  spread: 2 * Math.PI,
  width: 0,
  height: 0,
  gravity: 0,
  drag: 0,
  size: 1,
  z: 1,
  seed: undefined,
};

/**
 * Gives off `rate` particles a second at the entity's `Position`. They outlive it.
 *
 * @example
 * world.add(torch, Emitter({ rate: 30, spread: 0.6, colors: ['yellow', 'red', 'transparent'] }));
 */
export const Emitter: Component<ParticleStyle & { rate: number }> = defineComponent(
  'Emitter',
  { ...STYLE, rate: 20 },
  { looks: true },
);

/**
 * Emit this event to throw out `count` particles at once.
 *
 * @example
 * world.emit(Burst({ ...position, count: 12, colors: ['gold', 'transparent'] }));
 */
export const Burst: EventType<ParticleStyle & { x: number; y: number; count: number }> = defineEvent('Burst', {
  ...STYLE,
  x: 0,
  y: 0,
  count: 10,
});

markAsAdded(Emitter, 'seed');
markAsAdded(Burst, 'seed');
