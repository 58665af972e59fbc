import { fileURLToPath } from 'node:url';
import { checkKeys, quote, type Saves, type StoredSave, type Value } from '@ttycade/core';
import { defineGame, FIRST_NAME, type Game, type Opening, Session, type Start, USUAL_TERMINAL } from '@ttycade/engine';
import { readSaveFolder } from '@ttycade/local';
import { checkCells, checkNumber } from './check-number.ts';
import { logSounds } from './sound-log.ts';
import { storedSaves } from './stored-saves.ts';
import { type JoinOptions, TestGame } from './test-game.ts';
import { TestRoom } from './test-room.ts';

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
  /** A folder of save files as play left them, to start from in place of `saves`. It is only read. */
  readonly saveFolder?: string | URL;
  /** The first player's name, and the saves that they bring. In a game with `players`, `saves` are the room's. */
  readonly player?: Pick<JoinOptions, 'name' | 'saves'>;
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
  checkKeys('startGame option', options, [
    'scene',
    'resources',
    'seed',
    'columns',
    'rows',
    'releases',
    'saves',
    'saveFolder',
    'player',
  ]);
  const { seed = 1, releases = true, columns = USUAL_TERMINAL.columns, rows = USUAL_TERMINAL.rows } = options;
  checkNumber('The seed of startGame()', seed);
  checkCells("The terminal's", { columns, rows });
  const defined = defineGame(game);
  const start = { seed, releases, columns, rows, saves: storedOf(options), player: firstPlayer(defined, options) };
  const { soundtrack, sounds } = logSounds();
  const session = new Session(defined, start, options, { soundtrack, strict: true });
  return new TestGame(new TestRoom(session, sounds));
}

function firstPlayer(game: Game, { player = {} }: StartOptions): Start['player'] {
  if (typeof player !== 'object' || player === null) {
    throw new Error(`The player of startGame() is an object, such as { name: 'ada' }, but it is ${quote(player)}.`);
  }
  checkKeys('player option', player, ['name', 'saves']);
  const { name = FIRST_NAME, saves } = player;
  if (typeof name !== 'string') throw new Error(`The player's name is text, but it is ${quote(name)}.`);
  if (saves === undefined) return { name };
  if (game.players === undefined) {
    throw new Error('A game without players has one set of saves. Give startGame() saves, not player.saves.');
  }
  return { name, saves: storedSaves('the player', saves) };
}

function storedOf({ saves, saveFolder }: StartOptions): StoredSave[] {
  if (saveFolder !== undefined) {
    if (saves) throw new Error('startGame() takes saves or a saveFolder, not both.');
    if (typeof saveFolder === 'string') return readSaveFolder(saveFolder);
    if (saveFolder instanceof URL) return readSaveFolder(fileURLToPath(saveFolder));
    throw new Error("The saveFolder of startGame() is a path, or a URL such as new URL('saves', import.meta.url).");
  }
  return storedSaves('startGame()', saves);
}
