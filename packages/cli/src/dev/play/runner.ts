import type { Game, SessionEvent, Start } from '@ttycade/engine';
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

const doneBy = (player: number, events: readonly SessionEvent[]): SessionEvent[] =>
  events.map((event) => ({ ...event, player }));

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

  /** Joining and leaving take a tick, even while paused. */
  addPlayer(): void {
    const { session } = this.machine;
    if (!session || !this.#canTick || session.players.length >= (session.game.players ?? 1)) return;
    const player = Math.max(...session.players.map(({ id }) => id)) + 1;
    const { columns, rows, releases } = this.#setup.start();
    this.#tick([{ type: 'join', player, name: `Player ${player + 1}`, columns, rows, releases }]);
    this.#playAs(player);
  }

  removePlayer(): void {
    const { player } = this.machine;
    if (player && this.#canTick) this.#tick([{ type: 'leave', player: player.id }]);
  }

  switchPlayer(): void {
    const { session, player } = this.machine;
    if (!session || !player) return;
    const { players } = session;
    this.#playAs(players[(players.indexOf(player) + 1) % players.length].id);
  }

  /** A tick is due. `isSeen` is false while the terminal is too small for the game. */
  play(isSeen: boolean): void {
    if (!this.#canTick || !isSeen) this.#dropInput();
    else if (!this.isPaused) this.#tick();
  }

  #playAs(player: number): void {
    this.machine.watch(player);
    this.#dropInput();
  }

  #dropInput(): void {
    this.input.take();
    this.#isInStep = false;
  }

  #tick(seating: readonly SessionEvent[] = []): void {
    const { machine, input } = this;
    const { session, player } = machine;
    if (!session || !player) return;
    const terminal = this.#isInStep ? undefined : this.#setup.start();
    const missed = terminal ? input.catchUp(player.devices.down, terminal, terminal.releases) : [];
    const others = session.simulation.players.filter((other) => other !== player);
    this.#isInStep = true;
    machine.tick([
      ...others.flatMap(({ id, devices }) => doneBy(id, input.letGo(devices.down))),
      ...doneBy(player.id, [...missed, ...input.take()]),
      ...seating,
    ]);
    if (machine.player !== player) this.#dropInput();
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
