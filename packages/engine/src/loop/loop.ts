import { FixedStep } from '@ttycade/core';
import type { Surface } from '@ttycade/render';
import type { Playable } from '../session/playable.ts';
import type { Clock } from './host.ts';
import { USUAL_FPS, type Viewer } from './viewer.ts';

/**
 * While nothing happens, ticks are run in batches, which lets the processor sleep. A batch lasts a small share of
 * the stillness so far, so the change that ends it is never late by enough to notice.
 */
const DOZE_SHARE = 1 / 30;
const LONGEST_DOZE = 0.15;

/** Ticks a session in real time, while any of its viewers can show it. Ticks keep their rate whatever happens to frames. */
export class Loop {
  readonly #session: Playable;
  readonly #clock: Clock;
  readonly #viewers: readonly Viewer[];
  readonly #step = new FixedStep();
  #lastWake: number;
  #lastActivity: number;
  /** Ends a doze early. Undefined while not dozing. */
  #endDoze: (() => void) | undefined;

  constructor(session: Playable, clock: Clock, viewers: readonly Viewer[]) {
    this.#session = session;
    this.#clock = clock;
    this.#viewers = viewers;
    this.#lastWake = this.#lastActivity = clock.now();
  }

  /** Resolves when the game has quit, which it does at `lastTick`, or when `signal` is aborted. */
  async play(signal: AbortSignal, lastTick?: number): Promise<void> {
    const stops = this.#viewers.map((viewer) => viewer.listen((wasAway) => this.#wake(wasAway)));
    try {
      for (let hasDozed = false; !signal.aborted; hasDozed = await this.#sleep()) {
        // The ticks that were slept through came before the input that ended the sleep.
        this.#runDueTicks(!hasDozed, lastTick);
        if (this.#session.exitStatus !== undefined) return;
        this.#show();
      }
    } finally {
      for (const stop of stops) stop();
    }
  }

  get #isSeen(): boolean {
    return this.#viewers.some(({ fits }) => fits);
  }

  #runDueTicks(takesInput: boolean, lastTick?: number): void {
    const session = this.#session;
    const time = this.#clock.now();
    if (this.#isSeen) this.#step.add(time - this.#lastWake, session.tickRate);
    this.#lastWake = time;
    while (session.exitStatus === undefined) {
      if (session.ticks === lastTick) session.quit(0);
      else if (!this.#step.take(session.tickRate)) return;
      else session.tick(takesInput ? this.#viewers.flatMap(({ pending }) => pending.splice(0)) : []);
      for (const viewer of this.#viewers) viewer.isStale = true;
    }
  }

  #show(): void {
    let picture: Surface | undefined;
    const draw = (): Surface => {
      picture ??= this.#session.draw();
      return picture;
    };
    for (const viewer of this.#viewers) if (viewer.showIfDue(this.#lastWake, draw)) this.#lastActivity = this.#lastWake;
  }

  /** Gives whether it dozed. */
  async #sleep(): Promise<boolean> {
    const doze = Math.min(LONGEST_DOZE, (this.#clock.now() - this.#lastActivity) * DOZE_SHARE);
    const dozes = doze > 1 / USUAL_FPS && this.#viewers.every(({ pending, display }) => !pending[0] && !display.busy);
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
    return this.#isSeen ? Math.min(Math.max(0, untilTick), 2 / USUAL_FPS) : 2 / USUAL_FPS;
  }
}
