import { createInterface } from 'node:readline';
import { UsageError } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { showProgress, watchProcess } from '@ttycade/terminal';
import { cachedGame, install, loadCached } from './cache.ts';
import { type Published, packageNamed, warningOf } from './published.ts';
import { lookUp } from './registry.ts';

/** The game for `npm:NAME`: from the cache, with no network, or else installed. Undefined if the player declines. */
export async function obtain(text: string, yes: boolean): Promise<Game | undefined> {
  const name = packageNamed(text);
  const cached = cachedGame(name);
  return cached ? loadCached(cached) : offer(await working(`Looking up ${name}`, () => lookUp(name)), yes);
}

/** Warns, asks and installs. It talks on standard error, since standard output may be for the game's last screen. */
export async function offer(game: Published, yes: boolean): Promise<Game | undefined> {
  console.error(warningOf(game));
  // The game may print as it loads, so the wheel goes first.
  if (yes || (await agrees())) return working(`Installing ${game.name}`, (hide) => install(game, undefined, hide));
  console.error('Nothing was installed.');
  return undefined;
}

/** Shows that npm is at work. A signal ends the process through `exit`, which stops npm and clears up. */
export async function working<Result>(title: string, work: (hide: () => void) => Promise<Result>): Promise<Result> {
  const hideProgress = showProgress(() => ({ title }));
  const stopWatching = watchProcess({
    signals: ['SIGINT', 'SIGTERM', 'SIGHUP'],
    exit: (status) => process.exit(status),
  });
  try {
    return await work(hideProgress);
  } finally {
    stopWatching();
    hideProgress();
  }
}

function agrees(): Promise<boolean> {
  const { stdin, stdout, stderr } = process;
  if (!stdin.isTTY || !stdout.isTTY || !stderr.isTTY) {
    throw new UsageError('There is no terminal to ask on, so nothing was installed. To agree, add --yes.');
  }
  // The terminal edits the line itself, so Ctrl+C is a signal as usual and no mode needs restoring.
  const lines = createInterface({ input: stdin, terminal: false });
  stderr.write('Install and run it? [y/N] ');
  return new Promise((resolve) => {
    lines.once('close', () => resolve(false));
    lines.once('line', (line) => {
      resolve(/^y(es)?$/i.test(line.trim()));
      lines.close();
    });
  });
}
