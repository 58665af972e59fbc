import { FixedStep } from '@ttycade/core';
import type { Surface } from '@ttycade/render';
import type { Playable, SessionEvent } from '../session/playable.ts';
import type { Clock } from './host.ts';
import { USUAL_FPS, type Viewer } from './viewer.ts';

/**
 * While nothing happens, ticks are run in batches, which lets the processor sleep. A batch lasts a small share of
 * the stillness so far, so the change that ends it is never late by enough to notice.
 */
const DOZE_SHARE = 1 / 30;
const LONGEST_DOZE = 0.15;

/**
 * Ticks a session in real time. Ticks keep their rate whatever happens to frames.
 * A game without `players` waits while no viewer can show it. A room never waits.
 */
export class Loop {
  readonly #session: Playable;
  readonly #clock: Clock;
  /** Each with the function that stops listening to it. */
  readonly #stops = new Map<Viewer, () => void>();
  #viewers: readonly Viewer[] = [];
  /** Events from the host, for the next tick. */
  readonly #sent: SessionEvent[] = [];
  readonly #step = new FixedStep();
  #lastWake: number;
  #lastActivity: number;
  /** Ends a doze early. Undefined while not dozing. */
  #endDoze: (() => void) | undefined;

  constructor(session: Playable, clock: Clock, viewers: readonly Viewer[] = []) {
    this.#session = session;
    this.#clock = clock;
    this.#lastWake = this.#lastActivity = clock.now();
    for (const viewer of viewers) this.#attach(viewer);
  }

  /** Hands the next tick an event, such as a `join` or a `leave`, ahead of the viewers' own. */
  send(event: SessionEvent): void {
    this.#sent.push(event);
    this.#wake(false);
  }

  /** Makes the next tick due now. */
  hurry(): void {
    const { tickRate } = this.#session;
    this.#step.add(Math.max(0, this.#step.untilNext(tickRate)), tickRate);
  }

  /** Adds a viewer, which shows nothing while its player is not seated. It may take the place of one of another size. */
  add(viewer: Viewer): void {
    viewer.describe();
    this.#attach(viewer);
    this.#wake(false);
  }

  /** Removes a viewer, and lets go of the keys that it held. Its player keeps their seat until a `leave` is sent. */
  remove(viewer: Viewer): void {
    if (!this.#stops.has(viewer)) return;
    this.#detach(viewer);
    viewer.pending.push({ type: 'focus', focused: false });
    for (const event of viewer.take()) this.send(event);
  }

  /**
   * In place of `play`, for a host that paces many loops itself: runs the ticks and shows the frames that are due, all
   * before it returns.
   */
  pass(): void {
    // In a full room, those who wait for the answer to a key should not wait for everyone else's frame too.
    const waiting = this.#viewers.filter(({ pending }) => pending.length > 0);
    this.#runDueTicks(true);
    if (this.#session.exitStatus === undefined) this.#show([...waiting, ...this.#viewers]);
  }

  /** Resolves when the game has quit, which it does at `lastTick`, or when `signal` is aborted. */
  async play(signal: AbortSignal, lastTick?: number): Promise<void> {
    try {
      for (let hasDozed = false; !signal.aborted; hasDozed = await this.#sleep()) {
        // The ticks that were slept through came before the input that ended the sleep.
        this.#runDueTicks(!hasDozed, lastTick);
        if (this.#session.exitStatus !== undefined) return;
        this.#show();
      }
    } finally {
      for (const viewer of this.#viewers) this.#detach(viewer);
    }
  }

  #attach(viewer: Viewer): void {
    // One player's time away is not the room's.
    const wake = (wasAway: boolean): void => this.#wake(wasAway && this.#viewers.length === 1);
    this.#stops.set(viewer, viewer.listen(wake));
    this.#viewers = [...this.#stops.keys()];
  }

  #detach(viewer: Viewer): void {
    this.#stops.get(viewer)?.();
    this.#stops.delete(viewer);
    this.#viewers = [...this.#stops.keys()];
  }

  #takeEvents(): SessionEvent[] {
    return [...this.#sent.splice(0), ...this.#viewers.flatMap((viewer) => viewer.take())];
  }

  get #isRunning(): boolean {
    return this.#session.game.players !== undefined || this.#sent.length > 0 || this.#viewers.some(({ fits }) => fits);
  }

  #runDueTicks(takesInput: boolean, lastTick?: number): void {
    const session = this.#session;
    const time = this.#clock.now();
    if (this.#isRunning) this.#step.add(time - this.#lastWake, session.tickRate);
    this.#lastWake = time;
    while (session.exitStatus === undefined) {
      if (session.ticks === lastTick) session.quit(0);
      else if (!this.#step.take(session.tickRate)) return;
      else session.tick(takesInput ? this.#takeEvents() : []);
      for (const viewer of this.#viewers) viewer.isStale = true;
    }
  }

  #show(viewers = this.#viewers): void {
    const session = this.#session;
    const pictures = new Map<number, Surface>();
    for (const viewer of viewers) {
      const { player } = viewer;
      const draw = (): Surface => {
        const picture = pictures.get(player) ?? session.draw(player);
        pictures.set(player, picture);
        return picture;
      };
      if (session.isSeated?.(player) === false) continue;
      if (viewer.showIfDue(this.#lastWake, draw)) this.#lastActivity = this.#lastWake;
    }
  }

  /** Gives whether it dozed. */
  async #sleep(): Promise<boolean> {
    const doze = Math.min(LONGEST_DOZE, (this.#clock.now() - this.#lastActivity) * DOZE_SHARE);
    const dozes =
      doze > 1 / USUAL_FPS &&
      !this.#sent[0] &&
      this.#viewers.every(({ pending, display }) => !pending[0] && !display.busy);
    await new Promise<void>((resolve) => {
      const cancel = this.#clock.after(dozes ? doze : this.#secondsToSleep(), resolve);
      if (!dozes) return;
      this.#endDoze = () => {
        cancel();
        resolve();
      };
    });
    this.#endDoze = undefined;
    return dozes;
  }

  /** Time spent away, as after Ctrl+Z, is not caught up on. */
  #wake(wasAway: boolean): void {
    this.#lastActivity = this.#clock.now();
    if (wasAway) this.#lastWake = this.#lastActivity;
    this.#endDoze?.();
  }

  /** Until the next tick, but no longer than a frame: a slow scene still repaints promptly after a resize. */
  #secondsToSleep(): number {
    const untilTick = this.#step.untilNext(this.#session.tickRate) - (this.#clock.now() - this.#lastWake);
    return this.#isRunning ? Math.min(Math.max(0, untilTick), 2 / USUAL_FPS) : 2 / USUAL_FPS;
  }
}
