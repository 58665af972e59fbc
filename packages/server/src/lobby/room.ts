import type { SaveKeeper } from '@ttycade/engine';
import type { Log } from '../log.ts';
import type { Offer, Order, RoomNews, SeatOrder } from '../messages.ts';
import type { Place, Visit } from '../visit/visit.ts';
import type { Pool, Tenant } from './pool.ts';
import { Seat } from './seat.ts';

export interface RoomSetup {
  readonly offer: Offer;
  /** Whether it is the menu, with that game selected. */
  readonly isMenu: boolean;
  /** Only a shared world has a name, and saves of its own. */
  readonly name?: string;
  readonly keeper?: SaveKeeper;
}

/** The main thread's side of one session: who sits in it, and where its saves go. */
export class Room implements Tenant {
  readonly closed: Promise<void>;
  readonly #id: number;
  readonly #setup: RoomSetup;
  readonly #place: Place;
  readonly #pool: Pool;
  readonly #log: Log;
  readonly #send: (order: Order) => void;
  readonly #seats = new Map<number, Seat>();
  #nextPlayer = 0;
  #close = (): void => {};

  constructor(setup: RoomSetup, pool: Pool, log: Log, onClose: () => void) {
    const { offer, isMenu, name, keeper } = setup;
    this.#setup = setup;
    this.#place = { game: isMenu ? 'arcade' : offer.name, room: name };
    this.#pool = pool;
    this.#log = log;
    this.#id = pool.newId();
    this.closed = new Promise((resolve) => {
      this.#close = () => resolve(onClose());
    });
    this.#send = pool.house(this.#id, this);
    this.#send({ type: 'open', room: this.#id, listed: offer.listed, isMenu, name, saves: keeper?.stored ?? [] });
  }

  get size(): number {
    return this.#seats.size;
  }

  get hasSpace(): boolean {
    return this.size < (this.#setup.offer.players ?? 1);
  }

  seat(visit: Visit, keeper: SaveKeeper | undefined): Seat {
    const player = this.#nextPlayer++;
    const send = (order: SeatOrder): void => this.#send({ ...order, room: this.#id, player });
    const mouse = this.#setup.isMenu || Boolean(this.#setup.offer.mouse);
    const seat = new Seat({ pool: this.#pool, place: this.#place, mouse, keeper, send }, visit);
    this.#seats.set(player, seat);
    return seat;
  }

  hear(news: RoomNews): void {
    if (news.type === 'saves') {
      const { keeper } = news.player === undefined ? this.#setup : (this.#seats.get(news.player) ?? {});
      for (const save of news.saves) keeper?.keep(save);
    } else if (news.type === 'left') {
      this.#seats.get(news.player)?.free(news);
      this.#seats.delete(news.player);
    } else {
      if (news.failure !== undefined) this.#log('error', { ...this.#place, message: news.failure });
      this.#close();
      for (const seat of this.#seats.values()) seat.free(news.failure === undefined ? 'missed' : 'failed');
    }
  }
}
