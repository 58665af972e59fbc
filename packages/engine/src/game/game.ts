import { checkKeys } from '@ttycade/core';
import { type Color, channels } from '@ttycade/graphics';
import type { Mode } from '@ttycade/render';
import type { Plugin } from './context.ts';
import { checkMouse } from './mouse.ts';
import { checkPlayers } from './player.ts';
import { defineScene, type Scene } from './scene.ts';
import { checkSize } from './size.ts';

/** A whole game as data. It holds no state, so it can be run any number of times, even at once. */
export interface Game {
  readonly name: string;
  /** One line for `--help` and for menus. */
  readonly description?: string;
  /** The size in pixels, rounded up to whole cells and centred. A side that is left out follows the terminal. */
  readonly width?: number;
  readonly height?: number;
  /** Makes `width` and `height` the least size: the game takes any further room that the terminal has. */
  readonly grow?: boolean;
  /** Shows a game of fixed size 2, 3 or more times as large, as the terminal allows. Its rules see no change. */
  readonly magnify?: boolean;
  /** Plays in `height` under the prompt, with logs scrolling above, and leaves its last frame. Served or in a page, it is centred. */
  readonly inline?: boolean;
  /** How pixels fill cells: `half-block` unless given, or `cell` for a game of characters. A player's `--mode` changes the look, never the size. */
  readonly mode?: Mode;
  /** A line around the game where there is room: `true`, or its colour. */
  readonly border?: boolean | Color;
  /** In braille, sends empty cells as U+2800, for fonts whose space is narrower than their braille. */
  readonly brailleBlank?: boolean;
  /** For scenes without their own. Unless given it is the terminal's. */
  readonly background?: Color;
  /** Asks the terminal for mouse events. The player then cannot select text. */
  readonly mouse?: boolean;
  /** How many may share one world when the game is served. Without it, each visitor plays alone. */
  readonly players?: number;
  /** Added to every scene. */
  readonly plugins?: readonly Plugin[];
  /** The game starts in the first. */
  readonly scenes: Readonly<Record<string, Scene>>;
}

const KEYS = [
  'name',
  'description',
  'width',
  'height',
  'grow',
  'magnify',
  'inline',
  'mode',
  'border',
  'brailleBlank',
  'background',
  'mouse',
  'players',
  'plugins',
  'scenes',
];

/**
 * Declares a game, for `run` or for a test.
 *
 * @example
 * export default defineGame({ name: 'ship', width: 64, height: 40, scenes: { title, play } });
 */
export function defineGame(game: Game): Game {
  checkKeys('game option', game, KEYS);
  if (typeof game.name !== 'string' || game.name === '') throw new Error("A game needs a name: { name: 'my-game' }.");
  const scenes = Object.entries(game.scenes ?? {});
  if (scenes.length === 0) throw new Error('A game needs at least one scene: { scenes: { play: defineScene({}) } }.');
  for (const [name, scene] of scenes) {
    if (typeof scene !== 'object') throw new Error(`The scene "${name}" must come from defineScene().`);
    defineScene(scene);
  }
  checkSize(game);
  checkMouse(game);
  checkPlayers(game);
  for (const color of [game.background, game.border]) if (color && color !== true) channels(color);
  return game;
}
