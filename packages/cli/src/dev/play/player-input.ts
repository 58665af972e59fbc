import type { InputEvent } from '@ttycade/core';
import type { SessionEvent, Size } from '@ttycade/engine';

/** What the player does, kept until the game ticks. While it is stopped, the two can fall out of step. */
export class PlayerInput {
  #waiting: SessionEvent[] = [];
  /** The press of each key and button that is down. */
  readonly #held = new Map<string, InputEvent>();
  #pointer = { column: 0, row: 0 };

  get hasPress(): boolean {
    return this.#waiting.some((event) => actionOf(event) === 'press');
  }

  add(event: SessionEvent): void {
    const name = event.type === 'mouse' ? event.button : 'key' in event ? event.key : undefined;
    const action = actionOf(event);
    if (event.type === 'mouse') this.#pointer = { column: event.column, row: event.row };
    if (name && action === 'press') this.#held.set(name, event as InputEvent);
    // The press went to the inspector.
    else if (name && (action === 'release' || action === 'repeat') && !this.#held.has(name)) return;
    if (name && action === 'release') this.#held.delete(name);
    this.#waiting.push(event);
  }

  take(): SessionEvent[] {
    return this.#waiting.splice(0);
  }

  /** The events that bring a game in which `down` are held up to date with the keys and the terminal as they are. */
  catchUp(down: ReadonlyMap<string, unknown>, { columns, rows }: Size, releases: boolean): SessionEvent[] {
    const events: SessionEvent[] = [
      { type: 'resize', columns, rows },
      { type: 'releases', real: releases },
    ];
    for (const key of down.keys()) if (!this.#held.has(key)) events.push(this.#release(key));
    for (const [key, press] of this.#held) {
      // As a repeat, so that it is held without doing again what its press did.
      const isMissed = press.type === 'press' && !down.has(key) && !this.#waiting.includes(press);
      if (isMissed) events.push({ ...press, type: 'repeat' });
    }
    return events;
  }

  /** The events that let go of the keys of a player whom the author no longer plays as. */
  letGo(down: ReadonlyMap<string, unknown>): SessionEvent[] {
    return [...down.keys()].map((key) => this.#release(key));
  }

  #release(key: string): InputEvent {
    const isButton = key === 'mouse-left' || key === 'mouse-middle' || key === 'mouse-right';
    return isButton ? { type: 'mouse', action: 'release', button: key, ...this.#pointer } : { type: 'release', key };
  }
}

function actionOf(event: SessionEvent): string {
  return event.type === 'mouse' ? event.action : event.type;
}
