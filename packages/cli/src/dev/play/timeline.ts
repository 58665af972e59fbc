import { type Game, Session, type SessionEvent, type Start } from '@ttycade/engine';

const NO_EVENTS: readonly SessionEvent[] = [];

/** How a game started and the input of each tick since: enough to reach any moment of it, with any code. */
export class Timeline {
  /** The number of ticks on record. */
  length = 0;
  readonly start: Start;
  /** Most ticks have no input, and no entry. */
  readonly #events = new Map<number, readonly SessionEvent[]>();

  constructor(start: Start) {
    this.start = start;
  }

  /** The one place where dev mode makes a session. Its ticks up to `length` have been played before. */
  open(game: Game): Session {
    return new Session(game, this.start);
  }

  /** The input of the tick that follows `ticks` others. */
  eventsAfter(ticks: number): readonly SessionEvent[] {
    return this.#events.get(ticks) ?? NO_EVENTS;
  }

  /** Makes this the input of the tick that follows `ticks` others, and forgets all later ones. */
  record(ticks: number, events: readonly SessionEvent[]): void {
    for (let tick = ticks; tick < this.length; tick++) this.#events.delete(tick);
    if (events.length > 0) this.#events.set(ticks, events);
    this.length = ticks + 1;
  }
}
