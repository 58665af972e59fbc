import type { KeyEvent } from '@ttycade/core';
import { Alarm, now } from '../clock.ts';
import { type Keystroke, toEvent } from '../decode/keystroke.ts';
import { HeldKeys } from './held-keys.ts';

/** Seconds by which a terminal that promised releases has sent a release or a repeat. */
const PROOF_WAIT = 1.2;
const MODIFIER_KEYS = ['shift', 'ctrl', 'alt', 'meta'];

/** What the keys that arrive say of releases: they come, they do not, or there is no telling yet. */
export type Evidence = 'releases' | 'plain' | undefined;

/** Runs the held-key model on the clock, and checks a terminal's promise of releases against what it sends. */
export class Keyboard {
  /** Whether the terminal has said that it reports releases. */
  promised = false;
  #evidence: Evidence;
  #unproven: { readonly key: string; readonly until: number } | undefined;
  readonly #held = new HeldKeys();
  readonly #alarm = new Alarm(() => this.#onAlarm());
  readonly #emit: (event: KeyEvent) => void;
  readonly #onEvidence: (evidence: Evidence) => void;

  constructor(emit: (event: KeyEvent) => void, onEvidence: (evidence: Evidence) => void) {
    this.#emit = emit;
    this.#onEvidence = onEvidence;
  }

  strike(stroke: Keystroke, time: number): void {
    const { form, key } = stroke;
    if (form === 'reported') this.#conclude('releases');
    else if (form === 'plain' || (form === 'ambiguous' && this.#unproven?.key === key)) this.#conclude('plain');
    const onTrust = form === 'ambiguous' && this.promised && !this.#evidence;
    // Modifiers do not repeat, so their silence proves nothing.
    if (onTrust && !MODIFIER_KEYS.includes(key)) this.#unproven ??= { key, until: time + PROOF_WAIT };
    const real = onTrust || (form !== 'exempt' && this.#evidence === 'releases');
    this.#send(real ? this.#held.report(toEvent(stroke)) : this.#held.infer(toEvent(stroke), time));
  }

  releaseAll(): void {
    this.#unproven = undefined;
    this.#send(this.#held.releaseAll());
  }

  #conclude(evidence: Evidence): void {
    this.#unproven = undefined;
    if (evidence === this.#evidence) return;
    const awaitedReleases = this.#evidence === 'releases' || this.promised;
    this.#evidence = evidence;
    this.#onEvidence(evidence);
    if (evidence === 'plain' && awaitedReleases) this.releaseAll();
  }

  #onAlarm(): void {
    if (this.#unproven && this.#unproven.until <= now()) this.#conclude('plain');
    this.#send(this.#held.advance(now()));
  }

  #send(events: readonly KeyEvent[]): void {
    this.#alarm.set(Math.min(this.#held.deadline, this.#unproven?.until ?? Infinity));
    for (const event of events) this.#emit(event);
  }
}
