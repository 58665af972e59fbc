import type { Entity } from '../world/entities.ts';
import type { Stoppable } from './stoppable.ts';
import type { NumberFields, TweenOptions } from './tweens.ts';

/** A script that was started. Another script can `yield` it, to wait for its end. */
export interface Script extends Stoppable {
  /** Whether it has returned, was stopped, or has lost its entity or its scene. */
  readonly done: boolean;
}

/** What `tween` asks of the scene that runs the script, which a free function cannot reach by itself. */
export class TweenRequest {
  readonly target: object;
  readonly values: object;
  readonly options: TweenOptions;

  constructor(target: object, values: object, options: TweenOptions) {
    this.target = target;
    this.values = values;
    this.options = options;
  }
}

/** Seconds, a condition, a script, a tween, or nothing for one tick. */
// biome-ignore lint/suspicious/noConfusingVoidType: `Generator<void>` is how a helper that yields nothing is written.
export type Wait = number | (() => unknown) | Script | TweenRequest | void;

/**
 * What a script's generator function returns. `yield*` gives its `Result`.
 *
 * @example
 * function* anyKey({ input }: Context): Steps {
 *   yield () => input.presses.length > 0;
 * }
 */
export type Steps<Result = void> = Generator<Wait, Result, void>;

/** Generator functions that run on the scene's clock, and end with the scene. */
export interface Scripts<C> {
  /**
   * Runs a generator function at once, up to its first `yield`. It can yield seconds, a condition, another script, or
   * nothing to wait one tick. With an `owner`, it ends when that entity is despawned.
   *
   * @example
   * scripts.run(function* fuse() {
   *   yield 3;
   *   world.despawn(bomb);
   * }, bomb);
   */
  run(script: (context: C, owner: Entity) => Steps<unknown>, owner?: Entity): Script;
}

/**
 * In a script, starts a tween as `tweens.to` does, and waits until it is over. Stopping the script stops the tween.
 *
 * @example
 * yield* tween(world.get(door, Position), { y: 4 }, { seconds: 0.5 });
 */
export function* tween<T extends object>(target: T, values: NumberFields<NoInfer<T>>, options: TweenOptions): Steps {
  yield new TweenRequest(target, values, options);
}
