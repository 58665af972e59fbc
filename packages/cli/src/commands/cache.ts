import { UsageError, unknownName } from '@ttycade/core';
import { parseFlags } from '@ttycade/local';
import { harmless } from '@ttycade/terminal';
import { exitSoon } from '../exit-soon.ts';
import { type Cached, cachedGames, cacheFolder, remove } from '../find/cache.ts';
import { gameList } from '../find/game-list.ts';
import { offer, working } from '../find/obtain.ts';
import { packageNamed } from '../find/published.ts';
import { lookUp } from '../find/registry.ts';
import { type About, HELP_FLAG, showHelp, table } from '../help.ts';

const FLAGS = { yes: { help: 'Update without asking' }, ...HELP_FLAG };
const USES = [
  ['cache', 'List the games'],
  ['cache update [NAME...]', 'Get the latest version of some games, or of all'],
  ['cache remove NAME...', 'Remove games. Their saves stay'],
] as const;
const EMPTY = 'The cache has no games. To find some: ttycade search';

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, Number.POSITIVE_INFINITY);
  if (flags.help) return showHelp(about, FLAGS, { Uses: table(USES) });
  const [action, ...names] = words;
  if (action !== undefined && action !== 'update' && action !== 'remove') {
    throw new UsageError(unknownName('action', action, ['update', 'remove']));
  }
  const all = cachedGames();
  const named = names.map((name) => find(packageNamed(name), all));
  if (action === 'remove') return removeAll(named);
  if (all.length === 0) console.log(EMPTY);
  else if (action === 'update') return updateAll(names.length > 0 ? named : all, flags.yes ?? false).finally(exitSoon);
  else console.log(`${gameList(all)}\n\nIn ${harmless(cacheFolder())}\nTo play one: ttycade play npm:NAME`);
  return 0;
}

function find(name: string, all: readonly Cached[]): Cached {
  const names = all.map((game) => game.name);
  if (names.includes(name)) return all[names.indexOf(name)];
  throw new UsageError(all.length > 0 ? unknownName('cached game', name, names) : EMPTY);
}

function removeAll(games: readonly Cached[]): number {
  if (games.length === 0) throw new UsageError('Name the game to remove: ttycade cache remove NAME');
  for (const { name } of games) {
    remove(name);
    console.log(`Removed ${name}. Its saves stay.`);
  }
  return 0;
}

/** One game that fails does not hold back the others. */
async function updateAll(games: readonly Cached[], yes: boolean): Promise<number> {
  let status = 0;
  for (const { name, version } of games) {
    try {
      const latest = await working(`Looking up ${name}`, () => lookUp(name));
      if (latest.version === version) console.log(`${name} ${version} is the latest.`);
      else if (await offer(latest, yes)) console.log(`Updated ${name} from ${version} to ${latest.version}.`);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(`${harmless(error.message)}\n${name} stays at ${version}.`);
      status = 1;
    }
  }
  return status;
}
