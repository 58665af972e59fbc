import { FixedStep, type InputEvent } from '@ttycade/core';
import { now, type Terminal } from '@ttycade/terminal';
import type { Playable, SessionEvent } from '../session/playable.ts';
import { Display } from './display.ts';
import { type GameFlags, USUAL_FPS } from './game-flags.ts';

/**
 * While nothing happens, ticks are run in batches, which lets the processor sleep. A batch lasts a small share of
 * the stillness so far, so the change that ends it is never late by enough to notice.
 */
const DOZE_SHARE = 1 / 30;
const LONGEST_DOZE = 0.15;

/** Plays a session on a terminal in real time. Ticks keep their rate whatever happens to frames. */
export class FrameLoop {
  readonly #session: Playable;
  readonly #terminal: Terminal;
  readonly #flags: GameFlags;
  readonly #display: Display;
  readonly #step = new FixedStep();
  #pending: SessionEvent[] = [];
  #lastWake = now();
  #nextFrame = 0;
  #isStale = true;
  #lastActivity = now();
  /** Ends a doze early. Undefined while not dozing. */
  #rouse: (() => void) | undefined;

  constructor(session: Playable, terminal: Terminal, flags: GameFlags) {
    this.#session = session;
    this.#terminal = terminal;
    this.#flags = flags;
    this.#display = new Display(terminal, session.game, flags);
  }

  /** Resolves when the game has quit or `signal` is aborted. */
  async play(signal: AbortSignal): Promise<void> {
    const stopListening = this.#listen();
    try {
      for (let hasDozed = false; !signal.aborted; hasDozed = await this.#sleep()) {
        // The ticks that were slept through came before the input that ended the sleep.
        const held = hasDozed ? this.#pending.splice(0) : [];
        this.#runDueTicks();
        this.#pending.push(...held);
        if (this.#session.exitStatus !== undefined) return;
        this.#drawIfDue();
      }
    } finally {
      stopListening();
    }
  }

  #runDueTicks(): void {
    const session = this.#session;
    const time = now();
    if (this.#display.fits) this.#step.add(time - this.#lastWake, this.#session.tickRate);
    this.#lastWake = time;
    while (session.exitStatus === undefined) {
      if (session.ticks === this.#flags.ticks) session.quit(0);
      else if (this.#step.take(this.#session.tickRate)) this.#tick();
      else return;
    }
  }

  #tick(): void {
    const events = this.#pending;
    this.#pending = [];
    this.#session.tick(events);
    this.#isStale = true;
  }

  #drawIfDue(): void {
    const interval = 1 / (this.#flags.fps ?? USUAL_FPS);
    // Half a frame of slack, or timer jitter would make a frame miss the tick that it belongs to.
    if (!this.#isStale || this.#terminal.busy || this.#lastWake < this.#nextFrame - interval / 2) return;
    this.#nextFrame = Math.max(this.#nextFrame, this.#lastWake - interval / 4) + interval;
    this.#isStale = false;
    if (!this.#display.fits) this.#display.showTooSmall();
    else if (this.#display.show(this.#session.draw())) this.#lastActivity = this.#lastWake;
  }

  /** Gives whether it dozed. */
  async #sleep(): Promise<boolean> {
    const doze = Math.min(LONGEST_DOZE, (now() - this.#lastActivity) * DOZE_SHARE);
    const dozes = doze > 1 / USUAL_FPS && this.#pending.length === 0 && !this.#terminal.busy;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, Math.ceil((dozes ? doze : this.#secondsToSleep()) * 1000));
      if (!dozes) return;
      this.#rouse = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.#rouse = undefined;
    return dozes;
  }

  #wake(): void {
    this.#lastActivity = now();
    this.#rouse?.();
  }

  /** Until the next tick, but no longer than a frame: a slow scene still repaints promptly after a resize. */
  #secondsToSleep(): number {
    const untilTick = this.#step.untilNext(this.#session.tickRate) - (now() - this.#lastWake);
    return this.#display.fits ? Math.min(Math.max(0, untilTick), 2 / USUAL_FPS) : 2 / USUAL_FPS;
  }

  #listen(): () => void {
    const terminal = this.#terminal;
    const onInput = (event: InputEvent): void => this.#receive(event);
    const onChange = (): void => {
      const { columns, rows, capabilities } = terminal;
      this.#wake();
      this.#display.reset();
      this.#isStale = true;
      this.#pending = this.#pending.filter(({ type }) => type !== 'resize' && type !== 'releases');
      this.#pending.push({ type: 'resize', columns, rows }, { type: 'releases', real: capabilities.releases });
    };
    const onResume = (): void => {
      this.#lastWake = now();
      onChange();
    };
    terminal.on('input', onInput).on('resize', onChange).on('capabilities', onChange).on('resume', onResume);
    return () =>
      terminal.off('input', onInput).off('resize', onChange).off('capabilities', onChange).off('resume', onResume);
  }

  #receive(event: InputEvent): void {
    this.#wake();
    const isRelease = event.type === 'release' || (event.type === 'mouse' && event.action === 'release');
    // Nothing is played blind while the game is too large to show, but what was held must still come up.
    if (!this.#display.fits && !isRelease) return;
    const { column, row } = this.#display.origin;
    this.#pending.push(
      event.type === 'mouse' ? { ...event, column: event.column - column, row: event.row - row } : event,
    );
  }
}
