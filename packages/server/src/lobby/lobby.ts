import type { Log } from '../log.ts';
import { type Caller, FULL } from '../visit/caller.ts';
import { ROOM_RULE, roomName } from '../visit/names.ts';
import { type Farewell, Visit } from '../visit/visit.ts';
import { Stay, TAKEN_OVER, type Venue } from './stay.ts';

const CLOSING: Farewell = { reason: 'shutdown', text: 'The server is shutting down. Thanks for playing.', status: 0 };

/** Lets visitors in, and keeps each key to one stay. */
export class Lobby {
  readonly #venue: Venue & { readonly log: Log };
  /** By key, or for a guest by visit. */
  readonly #stays = new Map<string | Visit, Stay>();
  /** For each open connection, the promise of its end. */
  readonly #lines = new Set<Promise<void>>();
  #isClosing = false;

  constructor(venue: Venue & { readonly log: Log }) {
    this.#venue = venue;
  }

  async receive(caller: Caller): Promise<void> {
    const { limits, log } = this.#venue;
    const visit = new Visit(caller, limits, log);
    const { closed } = caller.line;
    this.#lines.add(closed);
    closed.then(() => this.#lines.delete(closed));
    if (!(await visit.isReady())) return;
    const [who, room] = [caller.key ?? visit, roomName(caller.command)];
    const earlier = this.#stays.get(who);
    if (this.#isClosing) return visit.end(CLOSING);
    if (room === undefined) return visit.end({ reason: 'bad-room', text: ROOM_RULE, status: 1 });
    if (!earlier && this.#stays.size >= limits.players) return visit.end({ reason: 'full', text: FULL, status: 1 });
    if (earlier?.handTo(visit, room)) return;
    earlier?.end(TAKEN_OVER);
    const stay = new Stay(this.#venue, visit, room, earlier?.done);
    this.#stays.set(who, stay);
    await stay.done;
    if (this.#stays.get(who) === stay) this.#stays.delete(who);
  }

  /** Resolves when all have left, and their connections have closed. */
  async close(): Promise<void> {
    this.#isClosing = true;
    const stays = [...this.#stays.values()];
    for (const stay of stays) stay.end(CLOSING);
    await Promise.all([...stays.map(({ done }) => done), ...this.#lines]);
  }
}
