import type { SaveKeeper } from '@ttycade/engine';
import type { Link, SeatOrder } from '../messages.ts';
import type { Place, Visit } from '../visit/visit.ts';
import type { Pool } from './pool.ts';

/** How a seat came to be free. `missed` is for a room that closed before its player had sat down. */
export type Outcome = { readonly status: number; readonly choice?: string } | 'failed' | 'missed';

interface SeatSetup {
  readonly pool: Pool;
  readonly place: Place;
  readonly mouse: boolean;
  /** A guest has none, nor has anyone in the menu. */
  readonly keeper: SaveKeeper | undefined;
  send(order: SeatOrder): void;
}

/** One player's place in a room. Visits come and go on it. */
export class Seat {
  readonly place: Place;
  readonly keeper: SaveKeeper | undefined;
  /** Resolves after the player's saves are written. */
  readonly outcome: Promise<Outcome>;
  readonly #setup: SeatSetup;
  #resolve: (outcome: Outcome) => void = () => {};
  #linked: { readonly id: number; readonly visit: Visit } | undefined;

  constructor(setup: SeatSetup, visit: Visit) {
    this.#setup = setup;
    this.place = setup.place;
    this.keeper = setup.keeper;
    this.outcome = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    setup.send({ type: 'join', name: visit.name, saves: this.keeper?.stored ?? [], link: this.#link(visit) });
  }

  attach(visit: Visit): void {
    this.#setup.send({ type: 'attach', link: this.#link(visit) });
  }

  detach(): void {
    this.#unlink();
    this.#setup.send({ type: 'detach' });
  }

  leave(): void {
    this.#unlink();
    this.#setup.send({ type: 'leave' });
  }

  free(outcome: Outcome): void {
    this.#unlink();
    this.#resolve(outcome);
  }

  #link(visit: Visit): Link {
    const { pool, place, mouse, send } = this.#setup;
    const id = pool.newId();
    this.#unlink();
    this.#linked = { id, visit };
    pool.screens.set(id, (frame) => visit.show(frame));
    return visit.connect(id, place, mouse, send);
  }

  #unlink(): void {
    if (!this.#linked) return;
    this.#setup.pool.screens.delete(this.#linked.id);
    this.#linked.visit.disconnect();
    this.#linked = undefined;
  }
}
