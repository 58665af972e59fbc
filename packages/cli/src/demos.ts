import { existsSync, readdirSync } from 'node:fs';
import { UsageError, unknownName } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { IS_SOURCE, ROOT } from './installation.ts';

const APPS = new URL('apps/', ROOT);

export const entryOf = (name: string): URL =>
  new URL(`${encodeURIComponent(name)}/${IS_SOURCE ? 'src/game.ts' : 'dist/game.js'}`, APPS);

/** A demo is any app with a `game` module. */
export function demoNames(): string[] {
  return readdirSync(APPS)
    .filter((name) => existsSync(entryOf(name)))
    .sort();
}

export async function loadDemo(name: string): Promise<Game> {
  const names = demoNames();
  if (!names.includes(name)) throw new UsageError(unknownName('demo', name, names));
  return (await import(entryOf(name).href)).default;
}
