import type { Log } from '../log.ts';
import type { Offer } from '../messages.ts';
import type { Visit } from '../visit/visit.ts';
import type { Pool } from './pool.ts';
import { Room, type RoomSetup } from './room.ts';
import type { Seat } from './seat.ts';
import type { Storage } from './storage.ts';

/** The open rooms. A name has one room at a time, which so is the one owner of that name's saves. */
export class Rooms {
  /** Shared worlds are under their game's name and their own. Any other room is under its setup. */
  readonly #open = new Map<string | RoomSetup, Room>();
  readonly #pool: Pool;
  readonly #storage: Storage;
  readonly #log: Log;

  constructor(pool: Pool, storage: Storage, log: Log) {
    this.#pool = pool;
    this.#storage = storage;
    this.#log = log;
  }

  seatInMenu(visit: Visit, selected: Offer): Seat {
    return this.#create({ offer: selected, isMenu: true }).seat(visit, undefined);
  }

  /** With `''` for a name, it takes the numbered rooms in turn. Gives no seat if a named room is full. */
  seat(visit: Visit, offer: Offer, name: string, onSaveTrouble: () => void): Seat | undefined {
    const room = offer.players === undefined ? this.#create({ offer, isMenu: false }) : this.#find(offer, name);
    if (!room.hasSpace) return undefined;
    const { key } = visit.caller;
    const warn = (message: string): void => {
      this.#log('error', { name: visit.name, game: offer.name, message });
      onSaveTrouble();
    };
    return room.seat(visit, key === undefined ? undefined : this.#storage.ofPlayer(key, offer.name, warn));
  }

  async allClosed(): Promise<void> {
    await Promise.all([...this.#open.values()].map(({ closed }) => closed));
  }

  #find(offer: Offer, wanted: string): Room {
    const name = wanted || this.#numberWithSpace(offer);
    const warn = (message: string): void => this.#log('error', { game: offer.name, room: name, message });
    return (
      this.#open.get(keyOf(offer, name)) ??
      this.#create({ offer, isMenu: false, name, keeper: this.#storage.ofRoom(offer.name, name, warn) })
    );
  }

  /** A room that has players comes before a new one, since people come to play together. */
  #numberWithSpace(offer: Offer): string {
    const prefix = keyOf(offer, '');
    const names = [...this.#open].flatMap(([key, { hasSpace }]) =>
      typeof key === 'string' && key.startsWith(prefix) && hasSpace ? key.slice(prefix.length) : [],
    );
    const numbered = names.find((name) => /^[1-9]\d{0,2}$/.test(name));
    if (numbered) return numbered;
    let number = 1;
    while (this.#open.has(keyOf(offer, String(number)))) number++;
    return String(number);
  }

  #create(setup: RoomSetup): Room {
    const key = setup.name === undefined ? setup : keyOf(setup.offer, setup.name);
    const room = new Room(setup, this.#pool, this.#log, () => this.#open.delete(key));
    this.#open.set(key, room);
    return room;
  }
}

const keyOf = (offer: Offer, room: string): string => `${JSON.stringify(offer.name)}${room}`;
