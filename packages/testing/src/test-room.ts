import type { Sound } from '@ttycade/audio';
import { FLUSH_SECONDS, type Player, type Session, type SessionEvent } from '@ttycade/engine';
import { Keyboard } from './keyboard.ts';

/** What the players of a test share: the session, the clock, and the input for the next tick. */
export class TestRoom {
  readonly session: Session;
  readonly sounds: readonly Sound[];
  /** Seconds of play. */
  now = 0;
  readonly #keyboards = new Map<number, Keyboard>();
  #pending: SessionEvent[] = [];
  #nextFlush = FLUSH_SECONDS;
  #lastId = 0;

  constructor(session: Session, sounds: readonly Sound[]) {
    this.session = session;
    this.sounds = sounds;
    for (const { id, devices } of session.simulation.players) this.#addKeyboard(id, devices.hasReleases);
  }

  get nextId(): number {
    return this.#lastId + 1;
  }

  /** Throws unless the player is seated. */
  keyboardOf(player: number): Keyboard {
    this.session.playerOf(player);
    return this.#keyboards.get(player) as Keyboard;
  }

  queue(player: number, events: readonly SessionEvent[]): void {
    this.session.playerOf(player);
    for (const event of events) this.#pending.push({ ...event, player });
  }

  /** Runs the tick that seats them. */
  join(event: Extract<SessionEvent, { type: 'join' }>): Player {
    this.#addKeyboard(event.player, event.releases);
    this.#pending.push(event);
    this.tick();
    return this.session.playerOf(event.player);
  }

  tick(): void {
    const { session } = this;
    for (const { id } of session.players) this.queue(id, this.keyboardOf(id).advance(this.now));
    const events = this.#pending;
    this.#pending = [];
    this.now += 1 / session.tickRate;
    session.tick(events);
    this.#checkSaves();
  }

  #addKeyboard(player: number, releases: boolean): void {
    this.#keyboards.set(player, new Keyboard(releases));
    this.#lastId = Math.max(this.#lastId, player);
  }

  /** Fails on data that cannot be saved, at the times when play would write it. */
  #checkSaves(): void {
    const { session } = this;
    if (this.now < this.#nextFlush && session.exitStatus === undefined) return;
    this.#nextFlush = this.now + FLUSH_SECONDS;
    for (const store of new Set([session.saves, ...session.players.map(({ id }) => session.savesOf(id))])) {
      store.snapshot();
    }
  }
}
