import type { Chord } from './chord.ts';
import type { InputEvent, KeyEvent, MouseEvent } from './events.ts';

/** Auto-repeats come closer together than this, and taps do not. */
const DOUBT_SECONDS = 0.1;

/** A key going down, and how its hold has gone since. */
export interface Stroke extends Chord {
  /** Seconds for which it has been down, as of this tick and of the one before. */
  age: number;
  earlierAge: number;
  isRepeating: boolean;
}

/** The state of the keyboard and the mouse as of the current tick. All scenes share it. */
export class Devices {
  hasReleases = false;
  events: readonly InputEvent[] = [];
  presses: Stroke[] = [];
  /** Presses that are known not to be the start of an auto-repeat. One that was in doubt comes here later, or never. */
  surePresses: Stroke[] = [];
  repeats: Chord[] = [];
  releases: Stroke[] = [];
  /** The press of each key that is down, oldest first. */
  readonly down = new Map<string, Stroke>();
  readonly pointer = { column: 0, row: 0, moved: false };
  /** With no releases, a hold's first repeat looks like a second tap. Only what follows it tells them apart. */
  #doubt: { readonly stroke: Stroke; readonly isHold: boolean; seconds: number } | undefined;

  beginTick(events: readonly InputEvent[], seconds: number): void {
    this.events = events;
    this.presses = [];
    this.surePresses = [];
    this.repeats = [];
    this.releases = [];
    this.pointer.moved = false;
    for (const stroke of this.down.values()) [stroke.earlierAge, stroke.age] = [stroke.age, stroke.age + seconds];
    if (this.#doubt) this.#doubt.seconds += seconds;
    for (const event of events) {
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
      this.repeats.push(event);
      if (this.#doubt?.stroke.key === event.key) this.#doubt = undefined;
      const stroke = this.down.get(event.key) ?? strokeOf(event);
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
    const stroke = strokeOf(chord);
    this.presses.push(stroke);
    this.down.delete(stroke.key);
    this.down.set(stroke.key, stroke);
    return stroke;
  }

  #weigh(stroke: Stroke): void {
    const isHold = this.#doubt?.stroke.key === stroke.key;
    if (!isHold) this.#settleDoubt();
    const wasDown = !this.hasReleases && this.releases.some(({ key }) => key === stroke.key);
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
    if (stroke) this.releases.push(stroke);
    this.down.delete(key);
  }
}

function strokeOf({ key, shift, ctrl, alt, meta }: Chord): Stroke {
  return { key, shift, ctrl, alt, meta, age: 0, earlierAge: 0, isRepeating: false };
}
