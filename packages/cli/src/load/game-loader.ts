import { realpathSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { defineGame, type Game } from '@ttycade/engine';
import { bundle, type FileListener } from './bundle.ts';
import { Failure } from './failure.ts';
import { type Host, moduleScopes } from './host.ts';
import { LIBRARY } from './library.ts';
import { link } from './link.ts';
import { StackTraces } from './stack-traces.ts';
import { withinTimeLimit } from './time-limit.ts';

type Exported = (Partial<Game> & { default?: Partial<Game> }) | undefined;

/** Loads the game in a TypeScript or JavaScript file, afresh each time. A call of `run` hands over its game unplayed. */
export class GameLoader {
  readonly #file: string;
  readonly #onFile: FileListener;
  readonly #traces = new StackTraces();
  #lastCode: string | undefined;

  /** `file` is an absolute path. `onFile` hears of each source file before it is read. */
  constructor(file: string, onFile: FileListener = () => {}) {
    this.#file = file;
    this.#onFile = onFile;
  }

  async load(): Promise<Game> {
    const exported = await this.runUntil('run');
    // Compiled to CommonJS, a default export lies one level down.
    const found = exported?.default ?? exported;
    if (found?.scenes) return defineGame(found as Game);
    const fix = 'End it with "await run(game)" or "export default defineGame({ … })".';
    throw new Failure(`${basename(this.#file)} gives no game. ${fix}`, []);
  }

  /** Runs the module until it calls that function of ttycade's, and gives the argument, or else its default export. */
  async runUntil(stop: 'run' | 'readKey'): Promise<Exported> {
    this.#lastCode = undefined;
    const bundled = await bundle(this.#file, this.#onFile).catch((error) => {
      this.#lastCode = String(error);
      throw error;
    });
    this.#lastCode = bundled.code;
    const map = new SourceMap(JSON.parse(bundled.map));
    const start = await link(bundled.code, map, this.#traces.register(map));
    return new Promise<Exported>((resolve, reject) => {
      // It never resolves, as what follows `await run(game)` is meant for when the player has left.
      const hold = (given: Exported): Promise<never> => new Promise(() => resolve(given));
      const host: Host = {
        ...moduleScopes([realpathSync(this.#file), ...bundled.files]),
        borrow: (name) => (name === stop ? hold : LIBRARY[name]),
        finish: (exports) => resolve(exports.default as Exported),
      };
      withinTimeLimit(
        () => start(host).catch(reject),
        () => 'Loading',
      );
    });
  }

  /** Whether a load would now run other code than the last, or fail in another way. It runs none of the game. */
  async isOutdated(): Promise<boolean> {
    return (await bundle(this.#file, () => {}).then(({ code }) => code, String)) !== this.#lastCode;
  }
}
