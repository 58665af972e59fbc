import type { KeyEvent } from '@ttycade/core';
import { RepeatTiming } from './repeat-timing.ts';

const PAIRS = [
  ['left', 'right'],
  ['up', 'down'],
  ['a', 'd'],
  ['w', 's'],
  ['h', 'l'],
  ['k', 'j'],
];
const OPPOSITES = new Map(
  PAIRS.flatMap(([one, other]): [string, string][] => [
    [one, other],
    [other, one],
  ]),
);
/** Seconds that a direction lasts once another key has silenced it: about one jump. */
const CARRY = 0.8;

interface Hold {
  /** When it counts as released. `Infinity` where the terminal will say. */
  until: number;
  repeated: boolean;
  carried: boolean;
}

/**
 * Works out which keys are down. Every press it gives is followed by one release, real or inferred.
 * It reads no clock: times are seconds from any start.
 *
 * @example
 * const keys = new HeldKeys();
 * keys.infer({ type: 'press', key: 'd' }, 0); // [press d]
 * keys.advance(1); // [release d], as no auto-repeat came
 */
export class HeldKeys {
  readonly #holds = new Map<string, Hold>();
  readonly #timing = new RepeatTiming();
  /** A stroke that is a first repeat if another follows at once, and otherwise a tap. */
  #undecided: { readonly event: KeyEvent; readonly until: number } | undefined;

  /** When `advance` next has something to give, or `Infinity`. */
  get deadline(): number {
    return Math.min(this.#undecided?.until ?? Infinity, ...[...this.#holds.values()].map((hold) => hold.until));
  }

  /** Takes a key from a terminal that sends only presses and auto-repeat, and gives the events it stands for. */
  infer(event: KeyEvent, now: number): KeyEvent[] {
    const { key } = event;
    const kind = this.#timing.classify(key, now);
    const hold = this.#holds.get(key);
    if (kind === 'repeat' && hold) {
      const first = this.#undecided ? [this.#undecided.event] : [];
      this.#undecided = undefined;
      hold.until = now + this.#timing.nextWait;
      hold.repeated = true;
      return [...[...first, event].map((stroke): KeyEvent => ({ ...stroke, type: 'repeat' })), ...this.advance(now)];
    }
    const events = [...this.#decideOnTap(), ...this.advance(now)];
    // Only a direction can wait to be sure: it is held meanwhile, whereas a late jump would be felt.
    if (kind === 'either' && OPPOSITES.has(key) && this.#holds.has(key)) {
      this.#undecided = { event, until: now + this.#timing.secondWait };
    } else {
      events.push(...this.#release(OPPOSITES.get(key)), ...this.#release(key), { ...event, type: 'press' });
      this.#carryDirections(key, now);
    }
    this.#holds.set(key, { until: now + this.#timing.firstWait, repeated: false, carried: false });
    return events;
  }

  /** Takes an event from a terminal that reports releases, and mends any that it missed. */
  report(event: KeyEvent): KeyEvent[] {
    const { key, type } = event;
    const events = this.#decideOnTap();
    this.#timing.interrupt();
    if (type === 'release') return this.#holds.delete(key) ? [...events, event] : events;
    if (type === 'repeat' && this.#holds.has(key)) events.push(event);
    else events.push(...this.#release(key), { ...event, type: 'press' });
    this.#holds.set(key, { until: Infinity, repeated: false, carried: false });
    return events;
  }

  /** Gives the events that have fallen due by `now`. */
  advance(now: number): KeyEvent[] {
    const events = this.#undecided && this.#undecided.until <= now ? this.#decideOnTap() : [];
    for (const [key, hold] of this.#holds) if (hold.until <= now) events.push(...this.#release(key));
    return events;
  }

  /** Releases every key, as when the window loses focus. */
  releaseAll(): KeyEvent[] {
    this.#timing.interrupt();
    return [...this.#decideOnTap(), ...[...this.#holds.keys()].flatMap((key) => this.#release(key))];
  }

  #decideOnTap(): KeyEvent[] {
    const event = this.#undecided?.event;
    this.#undecided = undefined;
    return event
      ? [
          { type: 'release', key: event.key },
          { ...event, type: 'press' },
        ]
      : [];
  }

  #release(key: string | undefined): KeyEvent[] {
    return key !== undefined && this.#holds.delete(key) ? [{ type: 'release', key }] : [];
  }

  /** Only the last key struck repeats, so from now on the silence of the others means nothing. */
  #carryDirections(struck: string, now: number): void {
    for (const [key, hold] of this.#holds) {
      // A run goes on from jump to jump. What may have been a mere tap is carried once.
      const carries = !hold.carried || (hold.repeated && !OPPOSITES.has(struck));
      if (!OPPOSITES.has(key) || !carries) continue;
      hold.until = Math.max(hold.until, now + CARRY);
      hold.carried = true;
    }
  }
}
