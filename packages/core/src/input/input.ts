import { warn } from '../errors/warnings.ts';
import { type Vector, vec } from '../math/vec.ts';
import type { View } from '../math/view.ts';
import { TIME_TOLERANCE } from '../time/time.ts';
import type { ActionMap } from './bindings.ts';
import { type Chord, isButton, parseChord } from './chord.ts';
import { type Devices, EARLIER, isPastTap, type Stroke } from './devices.ts';
import type { InputEvent } from './events.ts';
import { LastingHolds } from './lasting.ts';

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
  /**
   * Two axes as a direction of length 1, or 0 at rest, so that a diagonal is no faster.
   *
   * @example
   * Object.assign(velocity, vec.scale(input.vector('left', 'right', 'up', 'down'), 40));
   */
  vector(left: string, right: string, up: string, down: string): Vector;
  /**
   * Stops an action's `latch` as the next tick begins. A key that is really held is left alone.
   *
   * @example
   * input.unlatch('thrust'); // so that a new ship starts at rest
   */
  unlatch(action: string): void;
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
  /** @internal Offers this tick's events to `use` ahead of the handlers, and hides from the scene those that it uses. */
  intercept(interceptor: Interceptor): void;
}

export interface Interceptor {
  /** The keys that were used, and so are kept from the scene until they come up. It is kept up to date. */
  readonly taken: Set<string>;
  use(event: InputEvent, mayBeHeld: boolean): boolean;
}

export class SceneInput implements Input {
  /** False while the scene is covered or has not ticked yet: the key that opened a scene is not also its own. */
  listening = false;
  /** The keys that an interceptor keeps from the scene. */
  taken: ReadonlySet<string> = new Set();
  /** For each of this tick's events that was offered, whether its key was taken at that point. */
  readonly wasTaken: boolean[] = [];
  /** The place of the latest event that the scene has acted on in this tick. */
  lastHeard = EARLIER;
  /** Whether the system that is running has found a press. */
  hasFoundPress = false;
  /** Where the click that is being handled was, if the tick has several. */
  click: { readonly column: number; readonly row: number } | undefined;
  readonly intercept: Input['intercept'];
  readonly #devices: Devices;
  readonly #map: ActionMap;
  readonly #view: View;
  readonly #lasting: LastingHolds;
  readonly #blocked = new Set<string>();

  constructor(devices: Devices, map: ActionMap, view: View, intercept: Input['intercept']) {
    this.intercept = intercept;
    this.#devices = devices;
    this.#map = map;
    this.#view = view;
    this.#lasting = new LastingHolds(
      devices,
      map,
      (stroke, action) => this.#triggers(stroke, map.chordsOf(action)),
      (stroke, action) =>
        this.wasTaken[stroke.at] && !isButton(stroke.key) && map.triggers(stroke, map.chordsOf(action)),
    );
  }

  beginTick(): void {
    this.#lasting.beginTick(!this.listening);
    this.listening = true;
    this.lastHeard = EARLIER;
    if (this.wasTaken.length > 0) this.wasTaken.length = 0;
    if (this.#devices.events.length > 0) this.#map.refresh();
  }

  endTick(): void {
    this.#lasting.endTick();
  }

  pressed(action: string): boolean {
    const chords = this.#chordsOf(action);
    const first = this.#pressesFor(action).find((stroke) => this.#triggers(stroke, chords));
    if (!first) return false;
    this.lastHeard = Math.max(this.lastHeard, first.at);
    this.hasFoundPress = true;
    return true;
  }

  repeated(action: string): boolean {
    return this.pressed(action) || this.#lastIndex(action, this.#timedRepeats(action) ?? this.#devices.repeats) >= 0;
  }

  held(action: string): boolean {
    return this.#lasting.governs(action) ? this.#heldBy(action) !== undefined : this.#lastHeld(action) >= 0;
  }

  released(action: string): boolean {
    const { releases } = this.#devices;
    if (!this.#lasting.governs(action)) return this.#lastIndex(action, releases) >= 0;
    return (this.listening && this.#lasting.hasEnded(action)) || this.#lastButton(action, releases) !== undefined;
  }

  axis(negative: string, positive: string): number {
    if (this.#lasting.governs(negative) || this.#lasting.governs(positive)) {
      return Math.sign((this.#heldBy(positive)?.order ?? -1) - (this.#heldBy(negative)?.order ?? -1));
    }
    return Math.sign(this.#lastHeld(positive) - this.#lastHeld(negative));
  }

  vector(left: string, right: string, up: string, down: string): Vector {
    return vec.normalize({ x: this.axis(left, right), y: this.axis(up, down) });
  }

  unlatch(action: string): void {
    if (!this.#map.bindingOf(action)?.latch) warn(`input.unlatch: "${action}" is not an action with a "latch".`);
    else this.#lasting.unlatch(action);
  }

  get presses(): readonly string[] {
    const { events, presses, surePresses } = this.#devices;
    const sure = new Set(surePresses);
    this.lastHeard = events.length - 1;
    return [...surePresses.filter(({ at }) => at === EARLIER), ...presses].flatMap((stroke) =>
      this.actionsOf(stroke, this.#map.actions, sure.has(stroke)),
    );
  }

  /** Those of `actions` that a press fires. One from an earlier tick has only now become sure. */
  actionsOf(stroke: Stroke, actions: readonly string[], isSure: boolean): string[] {
    return actions.filter(
      (action) =>
        (this.#map.bindingOf(action)?.once ? isSure : stroke.at !== EARLIER) &&
        this.#triggers(stroke, this.#map.chordsOf(action)),
    );
  }

  /** The actions whose handlers are called for the terminal's auto-repeats among the events `from` up to `to`. */
  repeatsBetween(from: number, to: number): string[] {
    const actions = this.#map.repeating.filter((action) => !this.#timedRepeats(action));
    if (actions.length === 0) return [];
    return this.#devices.repeats
      .filter(({ at }) => at >= from && at < to)
      .flatMap((stroke) => actions.filter((action) => this.#triggers(stroke, this.#map.chordsOf(action))));
  }

  /** The actions whose handlers are called in this tick by their binding's own `repeat`. */
  dueRepeats(): string[] {
    return this.#map.repeating.filter((action) => this.#lastIndex(action, this.#timedRepeats(action) ?? []) >= 0);
  }

  get heldKeys(): ReadonlySet<string> {
    return new Set(this.#heldStrokes().flatMap(({ key, at }) => (this.#hears(key, at) ? [key] : [])));
  }

  get events(): readonly InputEvent[] {
    this.lastHeard = this.#devices.events.length - 1;
    return this.#devices.events.filter((event, at) => ('key' in event ? this.#hears(event.key, at) : this.listening));
  }

  get mouse(): Input['mouse'] {
    if (!this.#devices.hasMouse) warnOfMouse('input.mouse');
    const { column, row, moved } = { ...this.#devices.pointer, ...this.click };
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

  isBlocked(key: string): boolean {
    return this.#blocked.has(key);
  }

  #hears(key: string, at: number): boolean {
    return this.listening && !this.#blocked.has(key) && !(this.wasTaken[at] ?? this.taken.has(key));
  }

  #triggers(stroke: Stroke, chords: readonly Chord[]): boolean {
    return this.#map.triggers(stroke, chords) && this.#hears(stroke.key, stroke.at);
  }

  #chordsOf(action: string): readonly Chord[] {
    const chords = this.#map.chordsOf(action);
    if (!this.#devices.hasMouse && chords.some(({ key }) => isButton(key))) warnOfMouse(`"${action}"`);
    return chords;
  }

  #pressesFor(action: string): readonly Stroke[] {
    return this.#map.bindingOf(action)?.once ? this.#devices.surePresses : this.#devices.presses;
  }

  /** The place of the action's latest key among those held, or -1. */
  #lastHeld(action: string): number {
    const strokes = this.#heldStrokes();
    const index = this.#lastIndex(action, strokes);
    if (index < 0 || this.#devices.hasReleases) return index;
    return isPastTap(strokes[index], this.#map.bindingOf(action)?.tapSeconds) ? -1 : index;
  }

  /** The press that keeps an action held. */
  #heldBy(action: string): Stroke | undefined {
    if (!this.#lasting.governs(action)) return this.#heldStrokes()[this.#lastHeld(action)];
    const stroke = this.#lasting.strokeOf(action);
    return stroke && this.#hears(stroke.key, EARLIER) ? stroke : this.#lastButton(action, this.#heldStrokes());
  }

  /** A mouse button's release is always real, so a button neither latches nor outlives. */
  #lastButton(action: string, strokes: readonly Stroke[]): Stroke | undefined {
    const chords = this.#chordsOf(action);
    return strokes.findLast((stroke) => isButton(stroke.key) && this.#triggers(stroke, chords));
  }

  /** The keys that are due to repeat, if the action keeps its own time. */
  #timedRepeats(action: string): Stroke[] | undefined {
    const { repeat } = this.#map.bindingOf(action) ?? {};
    const { down, hasReleases } = this.#devices;
    if (!repeat || !hasReleases) return undefined;
    const stepsBy = (age: number): number =>
      Math.max(-1, Math.floor((age + TIME_TOLERANCE - repeat.delay) / repeat.every));
    return [...down.values()].filter(({ age, earlierAge }) => stepsBy(age) > stepsBy(earlierAge));
  }

  #heldStrokes(): Stroke[] {
    return [...this.#devices.down.values(), ...this.#devices.presses];
  }

  #lastIndex(action: string, strokes: readonly Stroke[]): number {
    const chords = this.#chordsOf(action);
    return strokes.findLastIndex((stroke) => this.#triggers(stroke, chords));
  }
}

function warnOfMouse(what: string): void {
  warn(`${what} is asked for, but the mouse is off. Add mouse: true to defineGame().`);
}
