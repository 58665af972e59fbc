import { type Component, defineComponent } from '@ttycade/core';

export interface PlatformerFields {
  /** Running speed, in pixels a second. */
  speed: number;
  /** Seconds from standing to full speed, and back. */
  accelerationSeconds: number;
  /** Pixels to the top of a full jump. Where releases are real, letting go early gives a lower one. */
  jumpHeight: number;
  /** Seconds to the top of a full jump. With the height, it sets the body's gravity. */
  jumpSeconds: number;
  /** How long after running off an edge a jump still works. */
  coyoteSeconds: number;
  /** How long before landing a jump may be pressed. */
  bufferSeconds: number;
  climbSpeed: number;
  /** The names of the scene's actions that steer it. */
  actions: { left: string; right: string; up: string; down: string; jump: string };
  /** Set each tick, for choosing a clip. */
  state: 'idle' | 'run' | 'jump' | 'fall' | 'climb';
  /** Set each tick: -1 or 1. */
  facing: number;
  /** Set each tick: true in the one in which it takes off. */
  jumped: boolean;
}

/**
 * Runs, jumps and climbs by the scene's `left`, `right`, `up`, `down` and `jump` actions. It adds the `Body` it needs.
 *
 * @example
 * world.spawn(Position(start), Collider({ width: 4, height: 7 }), Platformer({ jumpHeight: 20 }));
 */
export const Platformer: Component<PlatformerFields> = defineComponent<PlatformerFields>('Platformer', {
  speed: 42,
  accelerationSeconds: 0.09,
  jumpHeight: 16,
  jumpSeconds: 0.34,
  coyoteSeconds: 0.1,
  bufferSeconds: 0.12,
  climbSpeed: 26,
  actions: { left: 'left', right: 'right', up: 'up', down: 'down', jump: 'jump' },
  state: 'idle',
  facing: 1,
  jumped: false,
});

/** What the controller remembers between ticks. Times count up from the event. */
export interface Memory {
  sinceGround: number;
  sinceJumpPress: number;
  sinceRepeat: number;
  sinceDrop: number;
  /** In a jump of its own making, which letting go may cut short. */
  isJumping: boolean;
  isBraking: boolean;
}

export const PlatformerMemory: Component<Memory> = defineComponent<Memory>('PlatformerMemory', {
  sinceGround: 1e9,
  sinceJumpPress: 1e9,
  sinceRepeat: 1e9,
  sinceDrop: 1e9,
  isJumping: false,
  isBraking: false,
});
