import type { Chord } from './chord.ts';
import { type InputEvent, isRelease, type KeyEvent, keyOf, type MouseEvent } from './events.ts';

/** Auto-repeats come closer together than this, and taps do not. */
const DOUBT_SECONDS = 0.1;

/** Events that may wait for the next scene. Each change of scene takes a tick, so a flood of them could pile up. */
const MOST_WAITING = 10_000;

/** The place of a stroke that is from an earlier tick. */
export const EARLIER = -1;

/** A key going down, and how its hold has gone since. */
export interface Stroke extends Chord {
  /** The place of its event among this tick's. */
  at: number;
  /** Higher for a later stroke, whatever their ticks. */
  readonly order: number;
  /** Seconds for which it has been down, as of this tick and of the one before. */
  age: number;
  earlierAge: number;
  isRepeating: boolean;
}

/** The state of the keyboard and the mouse as of the current tick. All scenes share it. */
export class Devices {
  hasReleases = false;
  hasMouse = true;
  events: readonly InputEvent[] = [];
  presses: Stroke[] = [];
  /** Presses that are known not to be the start of an auto-repeat. One that was in doubt comes here later, or never. */
  surePresses: Stroke[] = [];
  repeats: Stroke[] = [];
  releases: Stroke[] = [];
  /** The press of each key that is down, oldest first. */
  readonly down = new Map<string, Stroke>();
  readonly pointer = { column: 0, row: 0, moved: false };
  /** With no releases, a hold's first repeat looks like a second tap. Only what follows it tells them apart. */
  #doubt: { readonly stroke: Stroke; readonly isHold: boolean; seconds: number } | undefined;
  readonly #releasedKeys = new Set<string>();
  #at = EARLIER;
  #strokes = 0;
  #waiting: readonly InputEvent[] = [];
  /** Puts back the state from before this tick's events. */
  #rewind: (() => void) | undefined;

  beginTick(events: readonly InputEvent[], seconds: number): void {
    for (const stroke of this.down.values()) {
      [stroke.earlierAge, stroke.age, stroke.at] = [stroke.age, stroke.age + seconds, EARLIER];
    }
    if (this.#doubt) {
      this.#doubt.seconds += seconds;
      this.#doubt.stroke.at = EARLIER;
    }
    const all = this.#waiting.length > 0 ? [...this.#waiting, ...events] : events;
    this.#waiting = [];
    this.#rewind = all.length > 0 ? this.#remember() : undefined;
    this.#apply(all);
  }

  /** Takes back this tick's events from `first` on. They come again at the start of the next tick. */
  postpone(first: number): void {
    const { events, surePresses } = this;
    if (first >= events.length) return;
    const waiting = [...events.slice(first), ...this.#waiting];
    // Past the limit only releases are kept, so that no key stays down.
    const releases = waiting.splice(MOST_WAITING).filter(isRelease);
    this.#waiting = [...waiting, ...new Map(releases.map((event) => [keyOf(event), event])).values()];
    this.#rewind?.();
    this.#apply(events.slice(0, first));
    // What a later press made sure has been handled, and must not be made sure again.
    if (surePresses.some(({ at }) => at === this.#doubt?.stroke.at)) this.#settleDoubt();
  }

  /** Whether the event at a place may be a hold's first repeat, which with no releases is a release and a press. */
  mayBeHeld(at: number): boolean {
    const before = this.events[at - 1];
    return !this.hasReleases && before?.type === 'release' && before.key === keyOf(this.events[at]);
  }

  #remember(): () => void {
    const [pointer, doubt] = [{ ...this.pointer }, this.#doubt];
    const down = [...this.down.values()].map((stroke) => ({ ...stroke }));
    return () => {
      Object.assign(this.pointer, pointer);
      this.#doubt = doubt;
      this.down.clear();
      for (const stroke of down) this.down.set(stroke.key, { ...stroke });
    };
  }

  #apply(events: readonly InputEvent[]): void {
    this.events = events;
    this.presses = [];
    this.surePresses = [];
    this.repeats = [];
    this.releases = [];
    if (this.#releasedKeys.size > 0) this.#releasedKeys.clear();
    this.pointer.moved = false;
    for (this.#at = 0; this.#at < events.length; this.#at++) {
      const event = events[this.#at];
      if (event.type === 'mouse') this.#applyMouse(event);
      else if (event.type === 'focus') this.#applyFocus(event.focused);
      else if (event.type !== 'paste') this.#applyKey(event);
    }
    if (this.#doubt && this.#doubt.seconds > DOUBT_SECONDS) this.#settleDoubt();
  }

  #applyKey(event: KeyEvent): void {
    if (event.type === 'release') this.#release(event.key);
    else if (event.type === 'press') this.#weigh(this.#press(event));
    else {
      this.repeats.push(this.#strokeOf(event));
      if (this.#doubt?.stroke.key === event.key) this.#doubt = undefined;
      const stroke = this.down.get(event.key) ?? this.#strokeOf(event);
      stroke.isRepeating = true;
      this.down.set(event.key, stroke);
    }
  }

  #applyMouse({ action, button, column, row }: MouseEvent): void {
    const { pointer } = this;
    Object.assign(pointer, { column, row, moved: pointer.moved || column !== pointer.column || row !== pointer.row });
    if (!button) return;
    if (action === 'press' || action === 'wheel') this.surePresses.push(this.#press({ key: button }));
    if (action === 'release' || action === 'wheel') this.#release(button);
  }

  #applyFocus(focused: boolean): void {
    if (!focused) for (const key of this.down.keys()) this.#release(key);
  }

  #press(chord: Chord): Stroke {
    const stroke = this.#strokeOf(chord);
    this.presses.push(stroke);
    this.down.delete(stroke.key);
    this.down.set(stroke.key, stroke);
    return stroke;
  }

  #weigh(stroke: Stroke): void {
    const isHold = this.#doubt?.stroke.key === stroke.key;
    if (!isHold) this.#settleDoubt();
    const wasDown = !this.hasReleases && this.#releasedKeys.has(stroke.key);
    if (wasDown) this.#doubt = { stroke, isHold, seconds: 0 };
    else this.surePresses.push(stroke);
  }

  #settleDoubt(): void {
    if (this.#doubt && !this.#doubt.isHold) this.surePresses.push(this.#doubt.stroke);
    this.#doubt = undefined;
  }

  /** A release counts with the modifiers of its press, whichever key came up first. */
  #release(key: string): void {
    const stroke = this.down.get(key);
    if (!stroke) return;
    this.releases.push({ ...stroke, at: this.#at });
    this.#releasedKeys.add(key);
    this.down.delete(key);
  }

  #strokeOf({ key, shift, ctrl, alt, meta }: Chord): Stroke {
    const order = this.#strokes++;
    return { key, shift, ctrl, alt, meta, at: this.#at, order, age: 0, earlierAge: 0, isRepeating: false };
  }
}

/** With no releases, whether a key has been down for longer than a tap lasts, with no repeat to show that it is held. */
export function isPastTap({ key, age, isRepeating }: Stroke, tapSeconds = Number.POSITIVE_INFINITY): boolean {
  return !isRepeating && age > tapSeconds && !key.startsWith('mouse-');
}
