import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Game, Session, SessionEvent, Start } from '@ttycade/engine';
import type { Surface } from '@ttycade/render';
import { Failure } from '../../load/failure.ts';
import { withinTimeLimit } from '../../load/time-limit.ts';
import { Profile } from './profile.ts';
import { Timeline } from './timeline.ts';

/** A long re-run stops this often, for keys to be read and its progress to be shown. */
const SLICE_MILLISECONDS = 40;

/** Runs a game along a timeline. It goes back, or takes new code, by running again from the start. It never throws. */
export class TimeMachine {
  readonly tickProfile = new Profile();
  readonly drawProfile = new Profile();
  session: Session | undefined;
  failure: Failure | undefined;
  /** From 0 to 1 during a re-run. */
  progress: number | undefined;
  /** The tick that the author is at. The session falls short of it if new code fails or quits on the way. */
  moment = 0;
  #timeline: Timeline;
  #picture: Surface | undefined;
  #isDrawn = false;
  #watched = 0;
  #running = '';

  constructor(start: Start) {
    this.#timeline = new Timeline(start);
  }

  get seed(): number {
    return this.#timeline.start.seed;
  }

  get canTick(): boolean {
    return this.session !== undefined && this.session.exitStatus === undefined && !this.failure;
  }

  /** How many ticks on record lie ahead, after going back. */
  get ticksAhead(): number {
    return this.#timeline.length - (this.session?.ticks ?? 0);
  }

  /** Whom the author sees and plays as. While they are not seated, it is whoever has been seated longest. */
  get player(): Session['simulation']['players'][number] | undefined {
    const players = this.session?.simulation.players;
    return players?.find(({ id }) => id === this.#watched) ?? players?.[0];
  }

  watch(player: number): void {
    this.#watched = player;
    this.#isDrawn = false;
  }

  /** Forgets all input. Call `rerun` next. */
  restart(start: Start): void {
    this.#timeline = new Timeline(start);
    this.moment = 0;
    this.#watched = 0;
  }

  /** Runs a game from the start to `moment`. Meanwhile the old session stays, to be looked at. */
  async rerun(game: Game): Promise<void> {
    let session: Session | undefined;
    this.#running = 'enter';
    let failure = this.#attempt(() => {
      session = this.#timeline.open(game);
      session.simulation.probe = (name, work) => {
        this.#running = name;
        work();
      };
    });
    const isShort = (run: Session): boolean => run.ticks < this.moment && run.exitStatus === undefined;
    while (session && !failure && isShort(session)) {
      const [run, end] = [session, performance.now() + SLICE_MILLISECONDS];
      failure = this.#attempt(() => {
        while (isShort(run) && performance.now() < end) run.tick(this.#timeline.eventsAfter(run.ticks));
      });
      this.progress = run.ticks / Math.max(1, this.moment);
      await yieldToEvents();
    }
    this.session = session;
    this.failure = failure;
    this.progress = undefined;
    this.#isDrawn = false;
  }

  /** Plays a tick with new input, which replaces all that lay ahead; with none given, the one on record. */
  tick(events?: readonly SessionEvent[]): void {
    const { session } = this;
    if (!session || !this.canTick) return;
    const scene = session.simulation.top;
    if (events) this.#timeline.record(session.ticks, events);
    this.moment = session.ticks + 1;
    this.#isDrawn = false;
    this.#measure(session, this.tickProfile, () => session.tick(this.#timeline.eventsAfter(session.ticks)));
    if (session.simulation.top === scene) return;
    this.tickProfile.reset();
    this.drawProfile.reset();
  }

  /** The present picture, or after a failure the last that could be drawn. */
  draw(): Surface | undefined {
    const { session } = this;
    if (session && !this.failure && !this.#isDrawn) {
      this.#isDrawn = true;
      this.#measure(session, this.drawProfile, () => {
        this.#picture = session.draw(this.player?.id);
      });
    }
    return this.#picture;
  }

  #measure(session: Session, profile: Profile, pass: () => void): void {
    session.simulation.probe = (name, work) => {
      this.#running = name;
      profile.time(name, work);
    };
    this.failure = this.#attempt(pass);
    profile.endPass();
  }

  #attempt(work: () => void): Failure | undefined {
    try {
      withinTimeLimit(work, () => `"${this.#running}"`);
      return undefined;
    } catch (error) {
      return Failure.from(error);
    }
  }
}
