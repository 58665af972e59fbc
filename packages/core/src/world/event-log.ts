import type { Schema } from '../data/schema.ts';

interface Entry {
  readonly serial: number;
  readonly event: object;
}

/** The events of one world, numbered, so that each system can be shown just those that are new to it. */
export class EventLog {
  /** The serial that the next event will get. */
  next = 0;
  /** What `read` shows: serials from `from` up to but not including `to`. */
  from = 0;
  to = Number.POSITIVE_INFINITY;

  readonly #entries = new Map<Schema, Entry[]>();

  add(schema: Schema, event: object): void {
    const entries = this.#entries.get(schema) ?? [];
    if (entries.length === 0) this.#entries.set(schema, entries);
    entries.push({ serial: this.next++, event });
  }

  read(schema: Schema): object[] {
    const events: object[] = [];
    for (const { serial, event } of this.#entries.get(schema) ?? []) {
      if (serial >= this.from && serial < this.to) events.push(event);
    }
    return events;
  }

  dropBefore(oldest: number): void {
    for (const [schema, entries] of this.#entries) {
      const firstKept = entries.findIndex(({ serial }) => serial >= oldest);
      if (firstKept < 0) this.#entries.delete(schema);
      else if (firstKept > 0) entries.splice(0, firstKept);
    }
  }
}
