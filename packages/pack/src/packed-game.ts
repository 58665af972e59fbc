import { defineGame, type Game } from '@ttycade/engine';

export interface OpenedGame {
  readonly game: Game;
  /** What the module passed to `run`. */
  readonly args?: readonly string[];
  /** Lets the module go on from `await run(game)`. */
  readonly resume?: () => void;
}

/** Compiled to CommonJS, a default export lies one level down. */
type Exports = { readonly default?: Game & { readonly default?: Game } };

/** A game's module in an exported file. It gives its game by exporting it or by calling `run`. */
export class PackedGame {
  readonly name: string;
  readonly #start: () => Promise<Exports>;
  #handOver: (opened: OpenedGame) => void = () => {};

  constructor(name: string, start: () => Promise<Exports>) {
    this.name = name;
    this.#start = start;
  }

  /** Stands for `run` in the module. */
  readonly run = (game: Game, args?: readonly string[]): Promise<void> =>
    new Promise((resume) => this.#handOver({ game: defineGame(game), args, resume }));

  /** Runs the module. */
  open(): Promise<OpenedGame> {
    return new Promise((resolve, reject) => {
      this.#handOver = resolve;
      this.#start()
        .then(({ default: found }) => found && resolve({ game: defineGame(found.default ?? found) }))
        .catch(reject);
    });
  }
}
