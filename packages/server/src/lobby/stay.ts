import type { Limits } from '../limits.ts';
import type { Offer } from '../messages.ts';
import { DROPPED, type Farewell, type Visit } from '../visit/visit.ts';
import type { Rooms } from './rooms.ts';
import type { Outcome, Seat } from './seat.ts';

export interface Venue {
  readonly rooms: Rooms;
  readonly offers: readonly Offer[];
  readonly hasMenu: boolean;
  readonly limits: Limits;
}

export const TAKEN_OVER: Farewell = {
  reason: 'taken-over',
  text: 'Your key has connected from somewhere else, and plays on there.',
  status: 0,
};
/** What went wrong is for the log alone, as it may name files. */
const FAILED: Farewell = {
  reason: 'error',
  text: "The game stopped with an error. The server's log has it.",
  status: 1,
};
const SAVE_TROUBLE = "Some of your saves could not be read or written. The server's log says why.";

/** One player's time on the server: from seat to seat, and from one connection to the next. It owns their saves. */
export class Stay {
  /** Resolves when they have left and their saves are written. */
  readonly done: Promise<void>;
  readonly #venue: Venue;
  #visit: Visit;
  #room: string;
  #seat: Seat | undefined;
  #farewell: Farewell | undefined;
  #hold: NodeJS.Timeout | undefined;
  #hadSaveTrouble = false;

  /** It takes no seat until `earlier`, the same key's last stay, is done. */
  constructor(venue: Venue, visit: Visit, room: string, earlier: Promise<void> | undefined) {
    this.#venue = venue;
    this.#visit = visit;
    this.#room = room;
    visit.onGoing = (farewell) => this.#onGoing(farewell);
    this.done = this.#run(earlier);
  }

  /** Gives the seat to a new connection, which is ready, unless that asks for another room. */
  handTo(visit: Visit, room: string): boolean {
    const seat = this.#seat;
    if (!seat || this.#farewell || (room !== '' && room !== (seat.place.room ?? room))) return false;
    clearTimeout(this.#hold);
    this.#visit.end(TAKEN_OVER);
    this.#visit = visit;
    this.#room = room;
    visit.onGoing = (farewell) => this.#onGoing(farewell);
    seat.attach(visit);
    return true;
  }

  /** The visit ends once the saves are written, so whoever sees ssh exit can rely on them. */
  end(farewell: Farewell): void {
    if (this.#farewell) return;
    this.#farewell = farewell;
    this.#seat?.leave();
  }

  #onGoing(farewell: Farewell): void {
    const seat = this.#seat;
    const isHeld = farewell === DROPPED && this.#visit.caller.key && seat?.place.room && !this.#farewell;
    if (!isHeld) {
      this.end(farewell);
      return;
    }
    this.#visit.end(DROPPED);
    seat.detach();
    this.#hold = setTimeout(() => this.end(DROPPED), this.#venue.limits.heldSeatSeconds * 1000);
  }

  async #run(earlier: Promise<void> | undefined): Promise<void> {
    await earlier;
    const own = await this.#play();
    this.#farewell ??= own;
    clearTimeout(this.#hold);
    const lines = [this.#farewell.text, this.#hadSaveTrouble && SAVE_TROUBLE].filter(Boolean);
    this.#visit.end({ ...this.#farewell, text: lines.join('\n') });
  }

  async #play(): Promise<Farewell> {
    const { rooms, offers, hasMenu } = this.#venue;
    let [offer] = offers;
    const noteTrouble = (): void => {
      this.#hadSaveTrouble = true;
    };
    for (let isInMenu = hasMenu; (await this.#visit.isReady()) && !this.#farewell; ) {
      const visit = this.#visit;
      this.#seat = isInMenu ? rooms.seatInMenu(visit, offer) : rooms.seat(visit, offer, this.#room, noteTrouble);
      if (!this.#seat) return { reason: 'room-full', text: `The room "${this.#room}" is full.`, status: 1 };
      const outcome: Outcome = await this.#seat.outcome;
      this.#seat = undefined;
      if (outcome === 'failed') return FAILED;
      if (outcome === 'missed') continue;
      const chosen = offers.find(({ listed }) => listed === outcome.choice);
      if (!hasMenu || (isInMenu && !chosen)) return { reason: 'quit', status: outcome.status };
      offer = chosen ?? offer;
      isInMenu = !isInMenu;
    }
    return DROPPED;
  }
}
