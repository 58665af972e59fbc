import { checkFinished, checkStep } from '../errors/unfinished.ts';
import { checkInterval, checkRepeats, TIME_TOLERANCE, type Time } from '../time/time.ts';
import type { EventLog } from '../world/event-log.ts';
import type { Step } from './system.ts';

/** Runs a piece of a game's code under a name, so that an error or a profile can say which it was. */
export type Guard = (name: string, work: () => void) => void;

interface Slot<C> {
  readonly system: Step<C>;
  /** Made once, as a closure for each system in each tick would be most of what a tick allocates. */
  readonly offer: () => void;
  /** Seconds towards the next run of a system with `every`. */
  waited: number;
  /** The first event that the system has not been shown. */
  unseen: number;
}

/** One running scene's systems, with what each must remember from tick to tick. */
export class Schedule<C extends { readonly time: Time }> {
  readonly #slots: Slot<C>[];
  readonly #events: EventLog;

  constructor(systems: readonly Step<C>[], events: EventLog, contextOf: () => C) {
    this.#slots = systems.map((system, index) => ({
      system,
      offer: () => this.#offer(this.#slots[index], contextOf()),
      waited: 0,
      unseen: 0,
    }));
    this.#events = events;
  }

  tick(paused: boolean, guard: Guard): void {
    const events = this.#events;
    const tickStart = events.next;
    let oldestNeeded = tickStart;
    for (const slot of this.#slots) {
      if (!paused || slot.system.phase === 'input') guard(slot.system.name, slot.offer);
      oldestNeeded = Math.min(oldestNeeded, slot.unseen);
    }
    events.from = tickStart;
    events.to = Number.POSITIVE_INFINITY;
    events.dropBefore(oldestNeeded);
  }

  #offer(slot: Slot<C>, context: C): void {
    const { every, name } = slot.system;
    this.#showEvents(slot);
    if (!isWanted(slot.system, context)) {
      slot.unseen = this.#events.to;
      return;
    }
    if (every === undefined) {
      this.#run(slot, context);
      return;
    }
    const interval = typeof every === 'number' ? every : checkInterval(`"every" of "${name}"`, every(context));
    // Time banked under a longer interval must not come out as a burst of runs when the interval shrinks.
    slot.waited = Math.min(slot.waited, interval) + context.time.delta;
    for (let count = 1; slot.waited + TIME_TOLERANCE >= interval; count++) {
      checkRepeats('It', count);
      slot.waited -= interval;
      this.#run(slot, context);
    }
  }

  #run(slot: Slot<C>, context: C): void {
    this.#showEvents(slot);
    slot.unseen = this.#events.to;
    checkStep(slot.system.run(context));
  }

  #showEvents(slot: Slot<C>): void {
    this.#events.from = slot.unseen;
    this.#events.to = this.#events.next;
  }
}

/** Whether a step's `when` lets it run. */
export function isWanted<C>({ when }: Step<C>, context: C): boolean {
  if (!when) return true;
  const answer = when(context);
  checkFinished('Its "when"', answer);
  return answer;
}
