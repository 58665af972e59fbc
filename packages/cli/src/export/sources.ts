import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { demoNames, entryOf } from '../demos.ts';
import { moduleOf } from '../games.ts';
import { installedGames } from '../installed-games.ts';

const PROJECT_ENTRIES = ['src/game.ts', 'src/main.ts'];

/** The module to export for a name or a path. A project gives its source, as its build may be old or missing. */
export function sourceOf(name: string): string {
  if (demoNames().includes(name)) return fileURLToPath(entryOf(name));
  const entries = installedGames().has(name) ? [] : PROJECT_ENTRIES.map((entry) => join(name, entry));
  return resolve(entries.find(existsSync) ?? moduleOf(name));
}
