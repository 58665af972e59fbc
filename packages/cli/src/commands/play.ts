import type { Listing } from '@ttycade/arcade';
import { UsageError } from '@ttycade/core';
import { GAME_FLAGS, parseFlags, playGame } from '@ttycade/local';
import { gameNames, loadGame } from '../games.ts';
import { type About, showHelp, table } from '../help.ts';

export async function run(args: readonly string[], about: About): Promise<number> {
  const [name, ...rest] = args;
  if (name !== undefined && !name.startsWith('-')) return playGame(await loadGame(name), rest);
  const flags = parseFlags(GAME_FLAGS, args).values;
  if ('record' in flags || 'replay' in flags) {
    throw new UsageError('Name the game to record or replay, before the flags: play snake --record FILE');
  }
  const listings = await Promise.all(gameNames().map(loadListing));
  if (!flags.help) return (await import('../visit-arcade.ts')).visitArcade(listings, args, flags.headless);
  const games = table(listings.map(({ name, game }) => [name, game?.description ?? '']));
  return showHelp(about, GAME_FLAGS, { Games: games });
}

async function loadListing(name: string): Promise<Listing> {
  try {
    return { name, game: await loadGame(name) };
  } catch (error) {
    return { name, failure: error instanceof Error ? error.message : String(error) };
  }
}
