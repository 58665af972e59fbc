import type { Value } from '../data/schema.ts';
import type { Input } from '../input/input.ts';
import type { SeededRandom } from '../math/random.ts';
import type { View } from '../math/view.ts';
import type { BasePlayer } from '../players/player.ts';
import type { Scripts } from '../time/scripts.ts';
import type { Time } from '../time/time.ts';
import type { Timers } from '../time/timers.ts';
import type { Tweens } from '../time/tweens.ts';
import type { World } from '../world/world.ts';

/**
 * Changes of scene. They take effect when the tick ends. Resources passed along are set in the scene that is next.
 *
 * @example
 * scenes.switch('over', Score({ points: 12 }));
 */
export interface Scenes {
  /** The name of the scene that is running, so `scenes.switch(scenes.current)` restarts it. */
  readonly current: string;
  /** Leaves every open scene and enters this one afresh. */
  switch(name: string, ...resources: Value<'resource'>[]): void;
  /** Enters a scene on top of this one, which is frozen until the new one pops. */
  push(name: string, ...resources: Value<'resource'>[]): void;
  /** Leaves the top scene. Leaving the last one quits. A handler or a hook may call it again to go further back. */
  pop(...resources: Value<'resource'>[]): void;
  /** Ends the game with an exit status, 0 unless given. */
  quit(status?: number): void;
}

/** The part of a system's context that needs nothing but the core. */
export interface BaseContext {
  readonly world: World;
  readonly player: BasePlayer;
  readonly players: readonly BasePlayer[];
  readonly input: Input;
  readonly time: Time;
  readonly view: View;
  readonly scenes: Scenes;
  readonly timers: Timers;
  readonly tweens: Tweens;
  /** @internal For what goes on while `time` is paused. */
  readonly tickRate: number;
  readonly random: SeededRandom;
  readonly scripts: Scripts<this>;
}
