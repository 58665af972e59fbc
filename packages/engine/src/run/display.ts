import { present, Screen, type Surface } from '@ttycade/render';
import type { Terminal } from '@ttycade/terminal';
import type { Game } from '../game/game.ts';
import { leastSize } from '../game/size.ts';
import type { GameFlags } from './game-flags.ts';

type Output = Pick<Terminal, 'columns' | 'rows' | 'capabilities' | 'write'>;

/** A game's picture on a terminal: centred, in the player's mode and colours. */
export class Display {
  /** The terminal's cell at which the game starts. */
  origin = { column: 0, row: 0 };
  readonly #terminal: Output;
  readonly #game: Game;
  readonly #flags: GameFlags;
  #screen: Screen;

  constructor(terminal: Output, game: Game, flags: GameFlags) {
    this.#terminal = terminal;
    this.#game = game;
    this.#flags = flags;
    this.#screen = this.#createScreen();
  }

  get fits(): boolean {
    const { columns, rows } = leastSize(this.#game);
    return this.#screen.columns >= columns && this.#screen.rows >= rows;
  }

  /** Starts again from a blank terminal, at its present size and with what it is now known to do. */
  reset(): void {
    this.#screen = this.#createScreen();
  }

  /** Gives whether the picture changed. */
  show(surface: Surface): boolean {
    this.origin = present(surface, this.#screen, { border: this.#game.border });
    return this.#send();
  }

  showTooSmall(): void {
    const screen = this.#screen;
    const { columns, rows } = leastSize(this.#game);
    const notice = `Paused: too small\nNeeds ${columns}x${rows}\nHas ${screen.columns}x${screen.rows}`;
    screen.clear();
    screen.text(screen.columns / 2, Math.max(0, (screen.rows - 3) / 2), notice, { align: 'center' });
    this.#send();
  }

  #send(): boolean {
    const bytes = this.#screen.flush();
    if (bytes.length > 0) this.#terminal.write(bytes);
    return bytes.length > 0;
  }

  #createScreen(): Screen {
    const { columns, rows, capabilities } = this.#terminal;
    const { mode = this.#game.mode, color = capabilities.color } = this.#flags;
    const shifts = !this.#flags['no-shifts'];
    return new Screen({ columns, rows, mode, color, seamless: !capabilities.drawsBlocks, shifts });
  }
}
