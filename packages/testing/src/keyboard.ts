import { type KeyEvent, parseChord } from '@ttycade/core';
import { HeldKeys } from '@ttycade/terminal';

// Auto-repeat as a typical desktop sets it, in seconds.
const REPEAT_DELAY = 0.5;
const REPEAT_INTERVAL = 1 / 30;

/** Fingers on keys, as a terminal would report them: with releases, or with nothing but presses and auto-repeat. */
export class Keyboard {
  readonly #releases: boolean;
  readonly #heldKeys = new HeldKeys();
  #repeating: { readonly stroke: KeyEvent; due: number } | undefined;

  constructor(releases: boolean) {
    this.#releases = releases;
  }

  down(name: string, now: number, text?: string): KeyEvent[] {
    const chord = parseChord(name);
    const typed = text ?? textOf(chord);
    const stroke: KeyEvent = { type: 'press', ...chord, ...(typed && { text: typed }) };
    this.#repeating = { stroke, due: now + REPEAT_DELAY };
    return this.#releases ? [stroke] : this.#heldKeys.infer(stroke, now);
  }

  up(name: string): KeyEvent[] {
    const { key } = parseChord(name);
    if (this.#repeating?.stroke.key === key) this.#repeating = undefined;
    return this.#releases ? [{ type: 'release', key }] : [];
  }

  /** What comes of time passing alone. */
  advance(now: number): KeyEvent[] {
    const events: KeyEvent[] = [];
    for (const key = this.#repeating; key && key.due <= now; key.due += REPEAT_INTERVAL) {
      if (this.#releases) events.push({ ...key.stroke, type: 'repeat' });
      else events.push(...this.#heldKeys.infer(key.stroke, key.due));
    }
    return [...events, ...this.#heldKeys.advance(now)];
  }
}

function textOf({ key, shift, ctrl, alt, meta }: Omit<KeyEvent, 'type'>): string | undefined {
  if (ctrl || alt || meta) return undefined;
  if (key === 'space') return ' ';
  if ([...key].length > 1) return undefined;
  return shift ? key.toUpperCase() : key;
}
