import { checkKeys, SaveStore, type Saves, type StoredSave, toStored, type Value } from '@ttycade/core';
import { defineGame, type Game, type Opening, Session, USUAL_TERMINAL } from '@ttycade/engine';
import { checkCells, checkNumber } from './check-number.ts';
import { logSounds } from './sound-log.ts';
import { TestGame } from './test-game.ts';

export interface StartOptions extends Opening {
  /** 1 unless given. */
  readonly seed?: number;
  /** The terminal's size: 80x24 unless given. */
  readonly columns?: number;
  readonly rows?: number;
  /** With `false`, keys arrive as in xterm: presses and auto-repeat, from which releases are inferred. */
  readonly releases?: boolean;
  /** What an earlier run left: `[Best({ score: 3 })]`, or an earlier game's `saves`. A test never touches real saves. */
  readonly saves?: readonly Value<'save'>[] | Saves;
}

/**
 * Starts a game with no terminal.
 *
 * @example
 * const game = await startGame(snake);
 * game.press('enter');
 * game.wait(5);
 * expect(game.text()).toContain('Game over');
 */
export async function startGame(game: Game, options: StartOptions = {}): Promise<TestGame> {
  checkKeys('startGame option', options, ['scene', 'resources', 'seed', 'columns', 'rows', 'releases', 'saves']);
  const { seed = 1, releases = true, columns = USUAL_TERMINAL.columns, rows = USUAL_TERMINAL.rows } = options;
  checkNumber('The seed of startGame()', seed);
  checkCells("The terminal's", { columns, rows });
  const saves = storedOf(options.saves ?? []);
  const { soundtrack, sounds } = logSounds();
  const session = new Session(defineGame(game), { seed, releases, columns, rows, saves }, options, {
    soundtrack,
    strict: true,
  });
  return new TestGame(session, releases, sounds);
}

function storedOf(saves: StartOptions['saves']): StoredSave[] {
  if (saves instanceof SaveStore) return saves.snapshot();
  if (Array.isArray(saves)) return saves.map(toStored);
  throw new Error("The saves of startGame() are a list, such as [Best({ score: 3 })], or an earlier game's saves.");
}
