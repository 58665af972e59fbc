import type { Entity } from '@ttycade/core';

/** The pairs of entities that touched in one tick, each with the older first. */
export class Contacts {
  /** Two entities for each pair. */
  readonly flat: Entity[] = [];
  #partners: Map<Entity, Entity[]> | undefined;

  add(older: Entity, newer: Entity): void {
    this.flat.push(older, newer);
  }

  /** The index is built on the first question, so a game that never asks about entering does not pay for it. */
  has(older: Entity, newer: Entity): boolean {
    this.#partners ??= this.#index();
    return this.#partners.get(older)?.includes(newer) ?? false;
  }

  #index(): Map<Entity, Entity[]> {
    const partners = new Map<Entity, Entity[]>();
    const { flat } = this;
    for (let at = 0; at < flat.length; at += 2) {
      const known = partners.get(flat[at]);
      if (known) known.push(flat[at + 1]);
      else partners.set(flat[at], [flat[at + 1]]);
    }
    return partners;
  }
}
