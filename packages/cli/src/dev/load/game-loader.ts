import { basename } from 'node:path';
import { Script } from 'node:vm';
import { defineGame, type Game } from '@ttycade/engine';
import { Failure } from '../failure.ts';
import { withinTimeLimit } from '../time-limit.ts';
import { BORROW, type Packages } from './borrow-packages.ts';
import { bundle, FINISH, type FileListener } from './bundle.ts';
import { LIBRARY } from './library.ts';
import { StackTraces } from './stack-traces.ts';

/**
 * Loads the game in a file, afresh each time. Its code runs as a script, which is freed once nothing uses it:
 * Node keeps every module that it has imported, and with it all its assets.
 */
export class GameLoader {
  readonly #file: string;
  readonly #onFile: FileListener;
  readonly #traces = new StackTraces();

  constructor(file: string, onFile: FileListener) {
    this.#file = file;
    this.#onFile = onFile;
  }

  async load(): Promise<Game> {
    const library = { ...LIBRARY };
    const packages: Packages = new Map([['ttycade', library]]);
    const { code, map } = await bundle(this.#file, packages, this.#onFile);
    const script = new Script(`(async (${BORROW}, ${FINISH}) => {'use strict';\n${code}\n})`, {
      filename: this.#traces.register(map),
      lineOffset: -1,
    });
    const found = await new Promise<Partial<Game> | undefined>((resolve, reject) => {
      // It never resolves, as what follows `await run(game)` is meant for when the player has left.
      library.run = (game: Game) => new Promise(() => resolve(game));
      const borrow = (path: string, name: string): unknown => packages.get(path)?.[name];
      const finish = (exports: { default?: Game }): void => resolve(exports.default);
      withinTimeLimit(
        () => script.runInThisContext()(borrow, finish).catch(reject),
        () => 'Loading',
      );
    });
    if (found?.scenes) return defineGame(found as Game);
    const fix = 'End it with "await run(game)" or "export default defineGame({ … })".';
    throw new Failure(`${basename(this.#file)} gives no game. ${fix}`, []);
  }
}
