import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote, UsageError, unknownName } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { demoNames, loadDemo } from './demos.ts';
import { entryOfPackage, installedGames } from './installed-games.ts';
import { Failure, withAuthorsStack } from './load/failure.ts';
import type { GameLoader } from './load/game-loader.ts';

/** The demos, then the games installed in the current project. */
export function gameNames(): string[] {
  return [...new Set([...demoNames(), ...installedGames().keys()])];
}

/** Loads a game by one of those names, or from a module's or a package's path. */
export async function loadGame(name: string): Promise<Game> {
  return demoNames().includes(name) ? loadDemo(name) : loadGameFile(moduleOf(name));
}

/** The absolute path of the module of an installed game, or of the one at a module's or a package's path. */
export function moduleOf(name: string): string {
  const path = installedGames().get(name) ?? name;
  if (!existsSync(path)) {
    const isPath = /^\.|\\|^[^@].*\/|\.\w+$/.test(name);
    throw new UsageError(
      isPath
        ? `There is no file or folder ${quote(name)}.`
        : `${unknownName('game', name, gameNames())} For a game of your own, give its path, such as . or src/game.ts.`,
    );
  }
  const file = statSync(path).isDirectory() ? entryOfPackage(path) : path;
  if (!existsSync(file)) throw new UsageError(`The game's module ${quote(file)} is missing. Build the game first.`);
  return resolve(file);
}

/** Runs a module afresh, with `run` held back. */
export function loadGameFile(file: string): Promise<Game> {
  return withLoader(file, (loader) => loader.load());
}

/** Runs a program that has no game, as far as its first `readKey`. */
export async function runProgramFile(file: string): Promise<void> {
  await withLoader(file, (loader) => loader.runUntil('readKey'));
}

async function withLoader<T>(file: string, use: (loader: GameLoader) => Promise<T>): Promise<T> {
  // Not `import()`: that cannot read TypeScript, and might give the game another copy of the engine than this one.
  const { GameLoader } = await import('./load/game-loader.ts');
  try {
    return await use(new GameLoader(file));
  } catch (error) {
    if (!(error instanceof Failure)) throw withAuthorsStack(error);
    const places = error.places.map(({ file, line }) => `\n  at ${file}:${line}`);
    throw new UsageError(error.message + places.join(''));
  }
}
