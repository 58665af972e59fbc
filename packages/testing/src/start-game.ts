import { checkKeys } from '@ttycade/core';
import { defineGame, type Game, type Opening, Session, USUAL_TERMINAL } from '@ttycade/engine';
import { TestGame } from './test-game.ts';

export interface StartOptions extends Opening {
  /** 1 unless given. */
  readonly seed?: number;
  /** The terminal's size: 80x24 unless given. */
  readonly columns?: number;
  readonly rows?: number;
  /** With `false`, keys arrive as in xterm: presses and auto-repeat, from which releases are inferred. */
  readonly releases?: boolean;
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
  checkKeys('startGame option', options, ['scene', 'resources', 'seed', 'columns', 'rows', 'releases']);
  const { seed = 1, releases = true, columns = USUAL_TERMINAL.columns, rows = USUAL_TERMINAL.rows } = options;
  return new TestGame(new Session(defineGame(game), { seed, releases, columns, rows }, options), releases);
}
