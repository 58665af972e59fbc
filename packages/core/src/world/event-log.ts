import type { Schema } from '../data/schema.ts';
import { warn } from '../errors/warnings.ts';
import { countWhile } from './search.ts';

interface Entry {
  readonly serial: number;
  readonly event: object;
}

/** Of one kind. A system that seldom runs would otherwise hold on to every event, even of kinds that it never reads. */
const MOST_WAITING = 200_000;

/** The events of one world, numbered, so that each system can be shown just those that are new to it. */
export class EventLog {
  /** The serial that the next event will get. */
  next = 0;
  /** What `read` shows: serials from `from` up to but not including `to`. */
  from = 0;
  to = Number.POSITIVE_INFINITY;

  readonly #entries = new Map<Schema, Entry[]>();
  /** The serial of the newest event of each kind that was dropped before all systems had run. */
  readonly #lost = new Map<Schema, number>();

  add(schema: Schema, event: object): void {
    const entries = this.#entries.get(schema) ?? [];
    if (entries.length === 0) this.#entries.set(schema, entries);
    entries.push({ serial: this.next++, event });
  }

  read(schema: Schema): object[] {
    if (this.from <= (this.#lost.get(schema) ?? -1)) {
      warn(
        `Over ${MOST_WAITING} ${schema.name} events waited for a system, so the oldest were dropped. Run it more often.`,
      );
    }
    const entries = this.#entries.get(schema);
    if (!entries) return [];
    return entries.slice(countBefore(entries, this.from), countBefore(entries, this.to)).map(({ event }) => event);
  }

  /** Also drops the older half of a kind of which too many wait, but none that `read` shows now. */
  dropBefore(oldest: number): void {
    for (const [schema, entries] of this.#entries) {
      entries.splice(0, countBefore(entries, oldest));
      const waiting = countBefore(entries, this.from);
      if (waiting > MOST_WAITING) {
        const dropped = entries.splice(0, waiting - MOST_WAITING / 2);
        this.#lost.set(schema, dropped[dropped.length - 1].serial);
      }
      if (entries.length === 0) this.#entries.delete(schema);
    }
  }
}

function countBefore(entries: readonly Entry[], serial: number): number {
  return countWhile(entries, (entry) => entry.serial < serial);
}
