import type { InputEvent, KeyEvent } from '@ttycade/core';

export type Send = (event: InputEvent) => void;
export type Stroke = Omit<KeyEvent, 'type'>;

/** The auto-repeat of buttons that have none of their own, in seconds. */
const [REPEAT_DELAY, REPEAT_EVERY] = [0.35, 0.08];

/** The keys that are down, by what holds them: a place on the keyboard, a finger or a gamepad's button. */
export class HeldKeys {
  readonly #send: Send;
  readonly #strokes = new Map<string, Stroke>();
  /** As on a keyboard, only the latest repeats. */
  #repeating: { readonly holder: string; due: number } | undefined;
  #now = 0;

  constructor(send: Send) {
    this.#send = send;
  }

  has(holder: string): boolean {
    return this.#strokes.has(holder);
  }

  press(holder: string, stroke: Stroke): void {
    this.release(holder);
    this.#strokes.set(holder, stroke);
    this.#send({ type: 'press', ...stroke });
  }

  /** The key keeps the name that it went down with, though Shift may have changed what it types. */
  repeat(holder: string, stroke: Stroke): void {
    const key = this.#strokes.get(holder)?.key;
    if (key) this.#send({ type: 'repeat', ...stroke, key });
  }

  /** For a button, which is polled and has no auto-repeat. With no stroke it is up. */
  hold(holder: string, stroke: Stroke | undefined): void {
    if (!stroke) this.release(holder);
    else if (!this.has(holder)) {
      this.press(holder, stroke);
      this.#repeating = { holder, due: this.#now + REPEAT_DELAY };
    }
  }

  release(holder: string): void {
    const key = this.#strokes.get(holder)?.key;
    this.#strokes.delete(holder);
    if (this.#repeating?.holder === holder) this.#repeating = undefined;
    if (key && ![...this.#strokes.values()].some((other) => other.key === key)) this.#send({ type: 'release', key });
  }

  releaseAll(): void {
    for (const holder of this.#strokes.keys()) this.release(holder);
  }

  advanceTo(now: number): void {
    this.#now = now;
    const repeating = this.#repeating;
    if (!repeating || now < repeating.due) return;
    repeating.due = now + REPEAT_EVERY;
    this.repeat(repeating.holder, this.#strokes.get(repeating.holder) as Stroke);
  }
}
