import type { Chord } from './chord.ts';
import type { InputEvent, KeyEvent, MouseEvent } from './events.ts';

/** The state of the keyboard and the mouse as of the current tick. All scenes share it. */
export class Devices {
  hasReleases = false;
  events: readonly InputEvent[] = [];
  presses: Chord[] = [];
  repeats: Chord[] = [];
  releases: Chord[] = [];
  /** The press of each key that is down, oldest first. */
  readonly down = new Map<string, Chord>();
  readonly pointer = { column: 0, row: 0 };

  beginTick(events: readonly InputEvent[]): void {
    this.events = events;
    this.presses = [];
    this.repeats = [];
    this.releases = [];
    for (const event of events) {
      if (event.type === 'mouse') this.#applyMouse(event);
      else if (event.type === 'focus') this.#applyFocus(event.focused);
      else if (event.type !== 'paste') this.#applyKey(event);
    }
  }

  #applyKey(event: KeyEvent): void {
    if (event.type === 'release') this.#release(event.key);
    else if (event.type === 'press') this.#press(event);
    else {
      this.repeats.push(event);
      if (!this.down.has(event.key)) this.down.set(event.key, event);
    }
  }

  #applyMouse({ action, button, column, row }: MouseEvent): void {
    this.pointer.column = column;
    this.pointer.row = row;
    if (!button) return;
    if (action === 'press' || action === 'wheel') this.#press({ key: button });
    if (action === 'release' || action === 'wheel') this.#release(button);
  }

  #applyFocus(focused: boolean): void {
    if (!focused) for (const key of this.down.keys()) this.#release(key);
  }

  #press(stroke: Chord): void {
    this.presses.push(stroke);
    this.down.delete(stroke.key);
    this.down.set(stroke.key, stroke);
  }

  /** A release counts with the modifiers of its press, whichever key came up first. */
  #release(key: string): void {
    const stroke = this.down.get(key);
    if (stroke) this.releases.push(stroke);
    this.down.delete(key);
  }
}
