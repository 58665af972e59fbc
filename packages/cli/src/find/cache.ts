import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import { quote, UsageError } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { escapeName } from '@ttycade/local';
import * as v from 'valibot';
import { loadGameFile } from '../games.ts';
import { entryOfPackage } from '../installed-games.ts';
import { npm } from './npm.ts';
import { Line, Name, type Published, Version } from './published.ts';

/** Names the install that is in use. It is written last, so a failed update leaves the old version playable. */
const RECORD = 'game.json';
const Cached = v.object({
  name: Name,
  version: Version,
  description: Line,
  publisher: Line,
  install: v.pipe(v.string(), v.regex(/^install-\w+$/)),
});
export type Cached = v.InferOutput<typeof Cached>;

/** Peers are left out: the game is lent this ttycade, and must not fetch another. */
const INSTALL = ['install', '--prefix=.', '--no-global', '--ignore-scripts', '--legacy-peer-deps'];
const QUIETLY = ['--no-bin-links', '--no-audit', '--no-fund'];
const LAST_OWN_STATUS = 128;

export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'ttycade', 'games');
  // Beside the saves, where `ttycade/games` would be those of a game with that name.
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'ttycade-games');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'ttycade', 'games');
}

const folderOf = (name: string): string => join(cacheFolder(), escapeName(name));
const packageOf = ({ name, install }: Cached): string => join(folderOf(name), install, 'node_modules', name);

export function cachedGames(): Cached[] {
  const folders = existsSync(cacheFolder()) ? readdirSync(cacheFolder()).sort() : [];
  return folders.flatMap((folder) => recordIn(join(cacheFolder(), folder)) ?? []);
}

export function cachedGame(name: string): Cached | undefined {
  return recordIn(folderOf(name));
}

/** People and programs clear caches, so a game with a part missing counts as not installed. */
function recordIn(folder: string): Cached | undefined {
  try {
    const cached = v.parse(Cached, JSON.parse(readFileSync(join(folder, RECORD), 'utf8')));
    return existsSync(entryOfPackage(packageOf(cached))) ? cached : undefined;
  } catch {
    return undefined;
  }
}

/** Runs a game's module. `signal` ends the wait for one that never finishes. */
export async function loadCached(cached: Cached, signal?: AbortSignal): Promise<Game> {
  const file = entryOfPackage(packageOf(cached));
  const refusal = `${cached.name} ${cached.version} is not a game that this ttycade can play.`;
  // A higher status is that of a signal, which is the player's doing.
  const onExit = (status: number): void => {
    if (status > LAST_OWN_STATUS) return;
    console.error(`${refusal} It ended before it gave a game.`);
    process.exitCode = status || 1;
  };
  process.on('exit', onExit);
  try {
    if (!existsSync(file)) throw new Error(`Its main export, ${quote(basename(file))}, is not in the package.`);
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', reject);
      loadGameFile(file).then(resolve, reject);
    });
  } catch (error) {
    signal?.throwIfAborted();
    throw new UsageError(`${refusal} ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    process.off('exit', onExit);
  }
}

/** Installs a game and loads it, which runs its code. Only a game that loads is kept. `onFetched` comes between. */
export async function install(game: Published, signal?: AbortSignal, onFetched?: () => void): Promise<Game> {
  const home = folderOf(game.name);
  const folder = makeFolderIn(home);
  const discard = (): void => {
    erase(folder);
    // Another ttycade may be installing the same game.
    if (existsSync(home) && readdirSync(home).length === 0) erase(home);
  };
  process.on('exit', discard);
  try {
    await fetchInto(folder, game, signal);
    onFetched?.();
    const cached = { ...game, install: basename(folder) };
    const loaded = await loadCached(cached, signal);
    const old = cachedGame(game.name);
    writeFileSync(join(folder, RECORD), JSON.stringify(cached));
    renameSync(join(folder, RECORD), join(home, RECORD));
    if (old) erase(join(home, old.install));
    return loaded;
  } catch (error) {
    discard();
    throw error;
  } finally {
    process.off('exit', discard);
  }
}

function makeFolderIn(home: string): string {
  try {
    mkdirSync(home, { recursive: true });
    return mkdtempSync(join(home, 'install-'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot write to ${quote(cacheFolder())} (${code}). Set XDG_CACHE_HOME to another folder.`);
  }
}

async function fetchInto(folder: string, { name, version }: Published, signal?: AbortSignal): Promise<void> {
  // A package that lists ttycade as a plain dependency gets an empty one, as it is lent this ttycade too.
  mkdirSync(join(folder, 'lent'));
  writeFileSync(join(folder, 'lent', 'package.json'), JSON.stringify({ name: 'ttycade', version: '0.0.0' }));
  const dependencies = { ttycade: 'file:lent', [name]: version };
  const manifest = { private: true, dependencies, overrides: { ttycade: '$ttycade' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  // The current project's settings applied when the game was looked up, so it must come from the same registry.
  const settings = join((await npm(['prefix'], signal)).trim(), '.npmrc');
  if (existsSync(settings)) copyFileSync(settings, join(folder, '.npmrc'));
  await npm([...INSTALL, ...QUIETLY], signal, folder);
  erase(join(folder, '.npmrc'));
}

/** Its saves stay. */
export function remove(name: string): void {
  erase(folderOf(name));
}

function erase(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}
