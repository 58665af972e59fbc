import { basename } from 'node:path';
import type { KeyEvent } from '@ttycade/core';
import { boundKeys, type Game, type Playable, type SessionEvent } from '@ttycade/engine';
import type { Surface } from '@ttycade/render';
import type { DevHost } from './dev-host.ts';
import { type Command, commandOf } from './keys.ts';
import { LiveSound } from './play/live-sound.ts';
import { Runner } from './play/runner.ts';
import { DevScreen } from './view/dev-screen.ts';

/** The tools answer at least this often a second, however slowly a scene ticks. */
const LEAST_RATE = 30;

/** All of dev mode as one thing for the frame loop to drive. It fills the terminal, and only Ctrl+C ends it. */
export class Workbench implements Playable {
  readonly exitStatus = undefined;
  game: Game;
  ticks = 0;
  readonly #runner: Runner;
  readonly #screen: DevScreen;
  readonly #sound: LiveSound;
  #modeChange = new AbortController();

  constructor(file: string, host: DevHost, load: () => Promise<Game>) {
    const { terminal, flags } = host;
    this.game = { name: basename(file), scenes: {} };
    this.#runner = new Runner({
      load: async () => {
        const game = await load();
        terminal.setMouse(game.mouse ?? false);
        this.#useMode(game);
        return game;
      },
      start: () => ({
        seed: flags.seed ?? Math.floor(Math.random() * 2 ** 32),
        releases: terminal.capabilities.releases,
        columns: terminal.columns,
        rows: terminal.rows,
      }),
      onRerun: () => this.#screen.inspector.forgetLogs(),
    });
    this.#screen = new DevScreen(this.#runner, host);
    this.#sound = new LiveSound(host.speaker);
  }

  get tickRate(): number {
    return this.#gameRate * this.#ticksPerGameTick;
  }

  get #gameRate(): number {
    return this.#runner.machine.session?.tickRate ?? LEAST_RATE;
  }

  get #ticksPerGameTick(): number {
    return Math.ceil(LEAST_RATE / this.#gameRate);
  }

  untilModeChanges(): AbortSignal {
    this.#modeChange = new AbortController();
    return this.#modeChange.signal;
  }

  reload(): void {
    this.#runner.reload();
  }

  fail(error: unknown): void {
    this.#runner.fail(error);
  }

  warn(message: string): void {
    this.#runner.warnings.add(message);
  }

  tick(events: readonly SessionEvent[]): void {
    for (const event of events) {
      if ((event.type === 'press' || event.type === 'repeat') && this.#takeKey(event)) continue;
      this.#runner.input.add(event.type === 'mouse' ? this.#screen.intoGame(event) : event);
    }
    this.#sound.follow(this.#runner.isStopped ? undefined : this.#runner.machine.session);
    if (++this.ticks % this.#ticksPerGameTick === 0) this.#runner.play(this.#screen.fitsGame);
  }

  draw(): Surface {
    return this.#screen.draw(this.game.mode);
  }

  /** Dev mode takes no `--ticks`, which is all that makes a loop call this. */
  quit(): void {}

  #useMode({ mode, brailleBlank }: Pick<Game, 'mode' | 'brailleBlank'>): void {
    if (mode === this.game.mode && brailleBlank === this.game.brailleBlank) return;
    this.game = { ...this.game, mode, brailleBlank };
    this.#modeChange.abort();
  }

  #takeKey(event: KeyEvent): boolean {
    if (event.ctrl && this.#isBound(event)) return false;
    const command = commandOf(event, this.#runner.game?.players !== undefined);
    if (!command) return this.#screen.inspector.takeKey(event);
    if (event.type === 'press' || command === 'leap' || command === 'back' || command === 'step') this.#obey(command);
    return true;
  }

  /** A game that binds one of the Ctrl keys keeps it. */
  #isBound({ key, shift }: KeyEvent): boolean {
    const { game } = this.#runner;
    const names = shift ? [`ctrl+shift+${key}`, `shift+ctrl+${key}`] : [`ctrl+${key}`];
    return key.length === 1 && game !== undefined && boundKeys(game).some((name) => names.includes(name));
  }

  #obey(command: Command): void {
    const [runner, screen] = [this.#runner, this.#screen];
    if (command === 'inspect') screen.inspector.isOpen = !screen.inspector.isOpen;
    else if (command === 'outline') screen.showsOutlines = !screen.showsOutlines;
    else if (command === 'restart') runner.restart();
    else if (command === 'leap') runner.back(Math.ceil(this.#gameRate));
    else if (command === 'back') runner.back(1);
    else if (command === 'pause') runner.togglePause();
    else if (command === 'add') runner.addPlayer();
    else if (command === 'switch') runner.switchPlayer();
    else if (command === 'remove') runner.removePlayer();
    else runner.step();
  }
}
