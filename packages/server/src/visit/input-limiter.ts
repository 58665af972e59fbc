import type { InputEvent } from '@ttycade/core';
import { Allowance } from '../allowance.ts';

const BURST_SECONDS = 2;

/** Drops events past a rate, so that no player can swamp a room. Whatever went down still comes up. */
export class InputLimiter {
  readonly #allowance: Allowance;
  readonly #down = new Set<string>();

  constructor(eventsASecond: number) {
    this.#allowance = new Allowance(eventsASecond, BURST_SECONDS);
  }

  allows(event: InputEvent): boolean {
    const action = event.type === 'mouse' ? event.action : event.type;
    const name = event.type === 'mouse' ? `mouse ${event.button}` : 'key' in event ? event.key : '';
    if (action === 'release' && this.#down.delete(name)) return true;
    if (!this.#allowance.take()) return false;
    if (action === 'press' || action === 'repeat' || action === 'drag') this.#down.add(name);
    return true;
  }
}
