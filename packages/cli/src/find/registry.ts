import { quote, UsageError } from '@ttycade/core';
import { KEYWORD } from '../installed-games.ts';
import { askNpm, NpmError } from './npm.ts';
import { type Published, readGame } from './published.ts';

/** The most that npm's registry gives at once. */
const PAGE = 250;
const MOST_PAGES = 20;
/** Fewer, as these hold packages of every kind. */
const MOST_UNFILTERED_PAGES = 4;

type Found = NonNullable<ReturnType<typeof readGame>>;

/**
 * The published games that have all of `words` in their name, description, keywords or publisher, in the registry's
 * order. The words are matched here, since registries differ in what they make of them.
 */
export async function searchGames(words: readonly string[], signal?: AbortSignal): Promise<Published[]> {
  let games = await gamesFor(`keywords:${KEYWORD}`, MOST_PAGES, signal);
  // Verdaccio knows no `keywords:`, but lists all that it has for a blank. Other registries may refuse a blank.
  if (games.length === 0) games = await gamesFor(' ', MOST_UNFILTERED_PAGES, signal).catch(noneIfRefused);
  const wanted = words.flatMap((word) => word.toLowerCase().split(/\s+/));
  return games.filter(({ name, description, keywords, publisher }) => {
    const text = [name, description, keywords, publisher].join(' ').toLowerCase();
    return wanted.every((word) => text.includes(word));
  });
}

/** npm tells no total, and a registry may give less than a full page, so the end is a page with nothing new. */
async function gamesFor(text: string, mostPages: number, signal?: AbortSignal): Promise<Found[]> {
  const seen = new Map<unknown, Found | undefined>();
  for (let [page, from] = [0, 0]; page < mostPages; page++) {
    const flags = [`--searchlimit=${PAGE}`, `--searchopts=from=${from}`, '--searchexclude='];
    const answer = await askNpm(['search', text, ...flags], signal);
    const packages = Array.isArray(answer) ? answer : [];
    const before = seen.size;
    for (const data of packages) seen.set(data?.name, readGame(data));
    if (seen.size === before) break;
    from += packages.length;
  }
  return [...seen.values()].filter((game) => game !== undefined);
}

function noneIfRefused(error: unknown): Found[] {
  if (error instanceof NpmError) return [];
  throw error;
}

/** The latest version of a game. Nothing is installed. */
export async function lookUp(name: string, signal?: AbortSignal): Promise<Published> {
  const missing = new UsageError(`The registry has no package ${quote(name)}. "ttycade search" lists the games.`);
  // With no tag, a name such as `a.tgz` would be a file.
  const answer = await askNpm(['view', `${name}@latest`], signal).catch((error) => {
    throw error instanceof NpmError && error.code === 'E404' ? missing : error;
  });
  const [data] = [answer].flat();
  if (!data) throw missing;
  const game = readGame(data);
  if (game?.version) return { name, version: game.version, description: game.description, publisher: game.publisher };
  throw new UsageError(`${name} is not a ttycade game: it lacks the keyword "${KEYWORD}". Nothing was installed.`);
}
