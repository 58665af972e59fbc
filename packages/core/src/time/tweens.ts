import { ComponentView } from '../data/component-view.ts';
import { checkKeys, unknownName } from '../errors/messages.ts';
import { checkCallback } from '../errors/unfinished.ts';
import { warn } from '../errors/warnings.ts';
import { lerp } from '../math/scalar.ts';
import { curveOf, type Easing } from './easings.ts';
import type { Stoppable } from './stoppable.ts';
import { checkDuration, TIME_TOLERANCE } from './time.ts';

export interface TweenOptions {
  /** The length of one pass. */
  readonly seconds: number;
  readonly ease?: Easing;
  /** Seconds to wait first. The starting values are read when the wait ends. */
  readonly delay?: number;
  /** Passes after the first; may be `Infinity`. */
  readonly repeat?: number;
  /** Every second pass runs backwards. `repeat` then defaults to 1: there and back. */
  readonly yoyo?: boolean;
  readonly onDone?: () => void;
}

export type NumberFields<T> = { [Field in keyof T as T[Field] extends number ? Field : never]?: number };

export interface Tweens {
  /**
   * Moves numbers of any object to new values over time.
   * A newer tween takes a field over from an older one. A tween of a component ends with its entity.
   *
   * @example
   * tweens.to(world.get(door, Position), { y: 4 }, { seconds: 0.5, ease: 'quad-out' });
   */
  to<T extends object>(target: T, values: NumberFields<NoInfer<T>>, options: TweenOptions): void;
  /** Ends the tweens of an object where they are. */
  stop(target: object): void;
}

type Numbers = Record<string, number>;

interface Tween {
  readonly target: Numbers;
  readonly to: Numbers;
  readonly curve: (progress: number) => number;
  readonly passes: number;
  readonly options: TweenOptions;
  from?: Numbers;
  age: number;
}

/** Whether a tween's latest step took an object smoothly on, and not by a jump such as back to its start. */
export function isGliding(tweens: Tweens, target: object): boolean {
  return tweens instanceof SceneTweens && tweens.glided.has(target);
}

export class SceneTweens implements Tweens {
  readonly glided = new Set<object>();
  readonly #tweens = new Set<Tween>();
  readonly #byTarget = new WeakMap<object, Set<Tween>>();
  readonly #owners = new WeakMap<object, Map<string, Tween>>();

  to(object: object, values: object, options: TweenOptions): void {
    this.start(object, values, options);
  }

  /** `to`, for a script that waits. `to` itself gives nothing, as games return it where only `void` is allowed. */
  start(object: object, values: object, options: TweenOptions): Stoppable & { isOver(): boolean } {
    checkKeys('tween option', options, ['seconds', 'ease', 'delay', 'repeat', 'yoyo', 'onDone']);
    const { seconds, ease = 'linear', delay = 0, yoyo, repeat = yoyo ? 1 : 0 } = options;
    checkDuration("A tween's seconds", seconds);
    if (!(repeat >= 0)) throw new Error(`A tween's repeat must be 0 or more, but it is ${repeat}.`);
    if (repeat === Infinity && seconds === 0) throw new Error('A tween that repeats for ever needs seconds above 0.');
    if (seconds === Infinity || delay === Infinity) {
      warn(
        `A tween with Infinity as its ${delay === Infinity ? 'delay' : 'seconds'} never moves. Look for a division by 0.`,
      );
    }
    if (repeat % 1 > 0) warn(`A tween's repeat must be a whole number, but it is ${repeat}.`);
    const target = object as Numbers;
    for (const [field, value] of Object.entries(values)) {
      if (!Number.isFinite(value)) throw new Error(`Cannot tween "${field}" to ${value}. Give a finite number.`);
      if (typeof target[field] === 'number') continue;
      const numbers = Object.keys(target).filter((key) => typeof target[key] === 'number');
      throw new Error(unknownName('number to tween', field, numbers));
    }
    const age = -checkDuration("A tween's delay", delay);
    const tween = { target, to: { ...values }, curve: curveOf(ease), passes: repeat + 1, options, age };
    this.#tweens.add(tween);
    this.#byTarget.set(target, (this.#byTarget.get(target) ?? new Set<Tween>()).add(tween));
    return { stop: () => this.#end(tween), isOver: () => !this.#tweens.has(tween) };
  }

  stop(target: object): void {
    for (const tween of this.#byTarget.get(target) ?? []) this.#end(tween);
  }

  advance(seconds: number): void {
    this.glided.clear();
    // A copy, so that a tween started by `onDone` gets its first step on the next tick.
    for (const tween of [...this.#tweens]) {
      if (ComponentView.isDetached(tween.target)) this.#end(tween);
      if (this.#tweens.has(tween)) this.#step(tween, seconds);
    }
  }

  #step(tween: Tween, seconds: number): void {
    tween.age += seconds;
    if (tween.age < -TIME_TOLERANCE) return;
    tween.from ??= this.#claim(tween);
    const { target, from, to, passes, options } = tween;
    const done = tween.age + TIME_TOLERANCE >= passes * options.seconds || options.seconds === 0;
    const progress = done ? passes : Math.max(0, tween.age) / options.seconds;
    const pass = Math.min(Math.floor(progress), passes - 1);
    const forward = done ? 1 : progress - pass;
    const part = options.yoyo && pass % 2 === 1 ? 1 - forward : forward;
    const owned = Object.keys(to).filter((field) => this.#owners.get(target)?.get(field) === tween);
    for (const field of owned) {
      target[field] = part === 1 ? to[field] : lerp(from[field], to[field], part === 0 ? 0 : eased(tween, part));
    }
    const hasRestarted = !options.yoyo && pass > 0 && tween.age - seconds < pass * options.seconds;
    if (options.seconds > 0 && !hasRestarted) this.glided.add(target);
    if (done || owned.length === 0) this.#end(tween);
    if (done) checkCallback("A tween's onDone", options.onDone, options.onDone?.());
  }

  #end(tween: Tween): void {
    this.#tweens.delete(tween);
    this.#byTarget.get(tween.target)?.delete(tween);
  }

  #claim(tween: Tween): Numbers {
    const owners = this.#owners.get(tween.target) ?? new Map<string, Tween>();
    this.#owners.set(tween.target, owners);
    const fields = Object.keys(tween.to);
    for (const field of fields) owners.set(field, tween);
    return Object.fromEntries(fields.map((field) => [field, startOf(tween, field)]));
  }
}

function startOf({ target, to }: Tween, field: string): number {
  if (Number.isFinite(target[field])) return target[field];
  warn(`Cannot tween "${field}" from ${target[field]}, so it jumps to its end. Start from a finite number.`);
  return to[field];
}

function eased({ curve }: Tween, part: number): number {
  const amount = curve(part);
  if (Number.isFinite(Number(amount))) return amount;
  warn(`A tween's ease gave ${amount}. It must give a finite number for each number from 0 to 1.`);
  return part;
}
