import { existsSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { quote, UsageError, unknownName } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { demoNames, loadDemo } from './demos.ts';
import { entryOfPackage, installedGames } from './installed-games.ts';

/** The demos, then the games installed in the current project. */
export function gameNames(): string[] {
  return [...new Set([...demoNames(), ...installedGames().keys()])];
}

/** Loads a game by one of those names, or from a module's or a package's path. */
export async function loadGame(name: string): Promise<Game> {
  if (demoNames().includes(name)) return loadDemo(name);
  const path = installedGames().get(name) ?? name;
  if (!existsSync(path)) {
    const isPath = /^\.|\\|^[^@].*\/|\.\w+$/.test(name);
    throw new UsageError(
      isPath ? `There is no file or folder ${quote(name)}.` : unknownName('game', name, gameNames()),
    );
  }
  const file = statSync(path).isDirectory() ? entryOfPackage(path) : path;
  if (!existsSync(file)) throw new UsageError(`The game's module ${quote(file)} is missing. Build the game first.`);
  const { default: game } = await importGame(file);
  if (typeof game?.scenes === 'object') return game;
  throw new UsageError(`${quote(file)} is not a game. It should end in: export default defineGame({ … });`);
}

function importGame(file: string): Promise<{ default?: Game }> {
  return import(pathToFileURL(file).href);
}
