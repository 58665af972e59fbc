import type { View } from '../math/view.ts';
import { TIME_TOLERANCE } from '../time/time.ts';
import type { ActionMap } from './bindings.ts';
import { type Chord, parseChord } from './chord.ts';
import type { Devices, Stroke } from './devices.ts';
import type { InputEvent } from './events.ts';

/**
 * What the player is doing in this tick. An action is a name from the scene's `bindings`, or else a key's name.
 *
 * @example
 * velocity.x = input.axis('left', 'right') * 40;
 * if (input.pressed('jump')) velocity.y = -90;
 */
export interface Input {
  /** True for exactly one tick for each press. */
  pressed(action: string): boolean;
  /** Like `pressed`, and true again each time a held key auto-repeats: for menus and for stepping. */
  repeated(action: string): boolean;
  /** True while a key of the action is down, and for at least one tick however short the tap. */
  held(action: string): boolean;
  released(action: string): boolean;
  /** -1, 0 or 1. If both are held, the later press wins. */
  axis(negative: string, positive: string): number;
  /** The bound actions pressed in this tick, in order. */
  readonly presses: readonly string[];
  /** The names of the keys that are down. */
  readonly heldKeys: ReadonlySet<string>;
  /** Everything that came in this tick, for typed text, pastes and mouse movement. */
  readonly events: readonly InputEvent[];
  /** Where the mouse last was on the game's screen, in pixels and in cells. The game must set `mouse: true`. */
  readonly mouse: {
    readonly x: number;
    readonly y: number;
    readonly column: number;
    readonly row: number;
    /** Whether it moved in this tick. */
    readonly moved: boolean;
  };
  /** Whether the terminal reports releases. If not they are inferred from auto-repeat, and come late. */
  readonly hasReleases: boolean;
  /** Makes this scene ignore a key until `allow`. */
  block(key: string): void;
  allow(key: string): void;
}

export class SceneInput implements Input {
  /** False while the scene is covered or has not ticked yet: the key that opened a scene is not also its own. */
  listening = false;
  readonly #devices: Devices;
  readonly #map: ActionMap;
  readonly #view: View;
  readonly #blocked = new Set<string>();

  constructor(devices: Devices, map: ActionMap, view: View) {
    this.#devices = devices;
    this.#map = map;
    this.#view = view;
  }

  pressed(action: string): boolean {
    return this.#lastIndex(action, this.#pressesFor(action)) >= 0;
  }

  repeated(action: string): boolean {
    const { repeat } = this.#map.bindingOf(action) ?? {};
    const { down, repeats, hasReleases } = this.#devices;
    if (!repeat || !hasReleases) return this.pressed(action) || this.#lastIndex(action, repeats) >= 0;
    const stepsBy = (age: number): number =>
      Math.max(-1, Math.floor((age + TIME_TOLERANCE - repeat.delay) / repeat.every));
    const due = [...down.values()].filter(({ age, earlierAge }) => stepsBy(age) > stepsBy(earlierAge));
    return this.pressed(action) || this.#lastIndex(action, due) >= 0;
  }

  held(action: string): boolean {
    return this.#lastHeld(action) >= 0;
  }

  released(action: string): boolean {
    return this.#lastIndex(action, this.#devices.releases) >= 0;
  }

  axis(negative: string, positive: string): number {
    return Math.sign(this.#lastHeld(positive) - this.#lastHeld(negative));
  }

  get presses(): readonly string[] {
    return this.pressesOf(this.#map.actions);
  }

  /** Those of `actions` that were pressed in this tick, once for each press, in order. */
  pressesOf(actions: readonly string[]): string[] {
    const { presses, surePresses } = this.#devices;
    const strokes = [...surePresses.filter((stroke) => !presses.includes(stroke)), ...presses];
    return strokes.flatMap((stroke) =>
      actions.filter((action) => this.#pressesFor(action).includes(stroke) && this.#lastIndex(action, [stroke]) >= 0),
    );
  }

  get heldKeys(): ReadonlySet<string> {
    return new Set(this.#heldStrokes().flatMap(({ key }) => (this.#hears(key) ? [key] : [])));
  }

  get events(): readonly InputEvent[] {
    return this.#devices.events.filter((event) => ('key' in event ? this.#hears(event.key) : this.listening));
  }

  get mouse(): Input['mouse'] {
    const { column, row, moved } = this.#devices.pointer;
    const { width, height, columns, rows } = this.#view;
    const [cellWidth, cellHeight] = [width / columns, height / rows];
    return { x: column * cellWidth + (cellWidth >> 1), y: row * cellHeight + (cellHeight >> 1), column, row, moved };
  }

  get hasReleases(): boolean {
    return this.#devices.hasReleases;
  }

  block(key: string): void {
    this.#blocked.add(parseChord(key).key);
  }

  allow(key: string): void {
    this.#blocked.delete(parseChord(key).key);
  }

  #hears(key: string): boolean {
    return this.listening && !this.#blocked.has(key);
  }

  #pressesFor(action: string): readonly Stroke[] {
    return this.#map.bindingOf(action)?.once ? this.#devices.surePresses : this.#devices.presses;
  }

  /** The place of the action's latest key among those held, or -1. */
  #lastHeld(action: string): number {
    const strokes = this.#heldStrokes();
    const index = this.#lastIndex(action, strokes);
    const { tapSeconds = Number.POSITIVE_INFINITY } = this.#map.bindingOf(action) ?? {};
    if (index < 0 || this.#devices.hasReleases) return index;
    const { key, age, isRepeating } = strokes[index];
    return isRepeating || age <= tapSeconds || key.startsWith('mouse-') ? index : -1;
  }

  #heldStrokes(): Stroke[] {
    return [...this.#devices.down.values(), ...this.#devices.presses];
  }

  #lastIndex(action: string, strokes: readonly Chord[]): number {
    const chords = this.#map.chordsOf(action);
    return strokes.findLastIndex((stroke) => this.#hears(stroke.key) && this.#map.triggers(stroke, chords));
  }
}
