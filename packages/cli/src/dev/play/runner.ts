import type { Game, Start } from '@ttycade/engine';
import { Failure } from '../../load/failure.ts';
import { PlayerInput } from './player-input.ts';
import { TimeMachine } from './time-machine.ts';
import { Warnings } from './warnings.ts';

export interface RunnerSetup {
  load(): Promise<Game>;
  /** The terminal as it is now, and a seed for a new game. */
  start(): Start;
  /** Called when all that was printed so far is about to be printed again. */
  onRerun(): void;
}

/** Decides what a game under development does next: load, run again, play or wait. One job runs at a time. */
export class Runner {
  readonly machine: TimeMachine;
  readonly input = new PlayerInput();
  readonly warnings = new Warnings();
  game: Game | undefined;
  isPaused = false;
  /** When the last load ended, and how long it took with its re-run, in seconds. */
  lastLoad: { readonly at: number; readonly seconds: number } | undefined;
  readonly #setup: RunnerSetup;
  readonly #wanted = { load: false, restart: false, rerun: false };
  #loadFailure: Failure | undefined;
  /** From a timer or a promise, which may fail at any time, even during a re-run. */
  #strayFailure: Failure | undefined;
  #isBusy = false;
  #isInStep = true;

  constructor(setup: RunnerSetup) {
    this.#setup = setup;
    this.machine = new TimeMachine(setup.start());
  }

  get failure(): Failure | undefined {
    return this.#loadFailure ?? this.machine.failure ?? this.#strayFailure;
  }

  get isStopped(): boolean {
    return this.isPaused || !this.#canTick;
  }

  get canGoBack(): boolean {
    return !this.#loadFailure && (this.machine.session?.ticks ?? 0) > 0;
  }

  get #canTick(): boolean {
    return !this.#isBusy && !this.failure && this.machine.canTick;
  }

  fail(error: unknown): void {
    this.#strayFailure = Failure.from(error);
  }

  reload(): void {
    this.#wanted.load = true;
    void this.#work();
  }

  restart(): void {
    this.#wanted.restart = true;
    this.reload();
  }

  back(ticks: number): void {
    const { machine } = this;
    this.isPaused = true;
    if (!machine.session || !this.canGoBack) return;
    machine.moment = Math.max(0, Math.min(machine.moment, machine.session.ticks) - ticks);
    this.#wanted.rerun = true;
    void this.#work();
  }

  togglePause(): void {
    this.isPaused = !this.isPaused;
    // What was typed at a still picture would all land at once.
    if (!this.isPaused) this.#dropInput();
  }

  /** One tick: the next on record, unless there is none or a key has been pressed for it. */
  step(): void {
    this.isPaused = true;
    if (!this.#canTick) return;
    if (this.machine.ticksAhead > 0 && !this.input.hasPress) {
      this.#dropInput();
      this.machine.tick();
    } else this.#tick();
  }

  /** A tick is due. `isSeen` is false while the terminal is too small for the game. */
  play(isSeen: boolean): void {
    if (!this.#canTick || !isSeen) this.#dropInput();
    else if (!this.isPaused) this.#tick();
  }

  #dropInput(): void {
    this.input.take();
    this.#isInStep = false;
  }

  #tick(): void {
    const { machine, input } = this;
    const down = machine.session?.simulation.devices.down;
    const terminal = this.#isInStep ? undefined : this.#setup.start();
    const missed = down && terminal ? input.catchUp(down, terminal, terminal.releases) : [];
    this.#isInStep = true;
    machine.tick([...missed, ...input.take()]);
  }

  async #work(): Promise<void> {
    if (this.#isBusy) return;
    const wanted = this.#wanted;
    this.#isBusy = true;
    while (wanted.load || wanted.rerun) {
      const [began, { load, restart }] = [performance.now(), wanted];
      Object.assign(wanted, { load: false, restart: false, rerun: false });
      this.#strayFailure = undefined;
      if (load) this.warnings.clear();
      this.#setup.onRerun();
      if (restart) this.machine.restart(this.#setup.start());
      if (load) await this.#load();
      if (this.game && !this.#loadFailure) await this.machine.rerun(this.game);
      if (load) this.lastLoad = { at: performance.now() / 1000, seconds: (performance.now() - began) / 1000 };
    }
    this.#dropInput();
    this.#isBusy = false;
  }

  async #load(): Promise<void> {
    try {
      this.game = await this.#setup.load();
      this.#loadFailure = undefined;
    } catch (error) {
      this.#loadFailure = Failure.from(error);
    }
  }
}
