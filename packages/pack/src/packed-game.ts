import { defineGame, type Game } from '@ttycade/engine';

export interface OpenedGame {
  readonly game: Game;
}

type Run = (game: Game, args?: readonly string[]) => Promise<void>;

/** Compiled to CommonJS, a default export lies one level down. */
type Exports = { readonly default?: Game & { readonly default?: Game } };

/** A game's module in an exported file. It gives its game by exporting it or by calling `run`. */
export class PackedGame {
  readonly name: string;
  readonly #start: () => Promise<Exports>;
  #play: Run | undefined;
  #hasRun = false;

  constructor(name: string, start: () => Promise<Exports>) {
    this.name = name;
    this.#start = start;
  }

  /** Stands for `run` in the module. */
  readonly run: Run = async (game, args) => {
    this.#hasRun = true;
    await this.#play?.(defineGame(game), args);
  };

  /** Runs the module to its end. `play` gets each game that it runs, or else the one that it exports. */
  async playWith(play: Run): Promise<void> {
    this.#play = play;
    const { default: found } = await this.#start();
    if (found && !this.#hasRun) await this.run(found.default ?? found);
  }

  /** Runs the module as far as its game. */
  open(): Promise<OpenedGame> {
    return new Promise((resolve, reject) => {
      this.playWith((game) => new Promise(() => resolve({ game }))).catch(reject);
    });
  }
}
