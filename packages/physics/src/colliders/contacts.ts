import type { Entity } from '@ttycade/core';

/** The pairs of entities that touched in one tick, each with the older first. */
export class Contacts {
  /** Two entities for each pair. */
  readonly flat: Entity[] = [];
  /** A hash table of places in `flat`, each plus 1. It is mostly empty, so a search seldom takes a second step. */
  #slots: Int32Array | undefined;

  add(older: Entity, newer: Entity): void {
    this.flat.push(older, newer);
  }

  /** The index is built on the first question, so a game that never asks about entering does not pay for it. */
  has(older: Entity, newer: Entity): boolean {
    this.#slots ??= this.#index();
    return this.#slots[this.#slotOf(this.#slots, older, newer)] !== 0;
  }

  #index(): Int32Array {
    const { flat } = this;
    const slots = new Int32Array(4 << (32 - Math.clz32(flat.length)));
    for (let at = 0; at < flat.length; at += 2) slots[this.#slotOf(slots, flat[at], flat[at + 1])] = at + 1;
    return slots;
  }

  /** The slot that holds a pair, or else the empty one where it belongs. */
  #slotOf(slots: Int32Array, older: Entity, newer: Entity): number {
    const { flat } = this;
    const last = slots.length - 1;
    let slot = Math.imul(Math.imul(older, 0x85ebca6b) ^ newer, 0x9e3779b1) >>> Math.clz32(last);
    while (slots[slot] !== 0 && (flat[slots[slot] - 1] !== older || flat[slots[slot]] !== newer))
      slot = (slot + 1) & last;
    return slot;
  }
}
