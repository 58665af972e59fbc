import type { Listing } from '@ttycade/arcade';
import { UsageError } from '@ttycade/core';
import { GAME_FLAGS, parseFlags, playGame } from '@ttycade/local';
import { exitSoon } from '../exit-soon.ts';
import { gameNames, loadGame } from '../games.ts';
import { type About, showHelp, table } from '../help.ts';

const DECLINED = 1;
const FLAGS = { yes: { help: 'With npm:NAME, install the game without asking' }, ...GAME_FLAGS };

export async function run(args: readonly string[], about: About): Promise<number> {
  const [first, ...others] = args.filter((arg) => arg !== '--yes');
  if (first?.startsWith('npm:')) {
    // A mistake in the flags is told before anything is installed.
    if (parseFlags(FLAGS, others).values.help) return run(['--help'], about);
    const { obtain } = await import('../find/obtain.ts');
    return obtain(first, args.includes('--yes'))
      .then((game) => (game ? playGame(game, others) : DECLINED))
      .finally(exitSoon);
  }
  const [name, ...rest] = args;
  if (name !== undefined && !name.startsWith('-')) return playGame(await loadGame(name), rest);
  const flags = parseFlags(GAME_FLAGS, args).values;
  if ('record' in flags || 'replay' in flags) {
    throw new UsageError('Name the game to record or replay, before the flags: play snake --record FILE');
  }
  const listings = await Promise.all(gameNames().map(loadListing));
  if (flags.help) {
    const games = listings.map(({ name, game }) => [name, game?.description ?? ''] as const);
    return showHelp(about, FLAGS, { Games: table([...games, ['npm:NAME', 'A game that "ttycade search" lists']]) });
  }
  const [{ visitArcade }, { MORE_GAMES }] = await Promise.all([
    import('../visit-arcade.ts'),
    import('../find/more-games.ts'),
  ]);
  return visitArcade([...listings, MORE_GAMES], args).finally(exitSoon);
}

async function loadListing(name: string): Promise<Listing> {
  try {
    return { name, game: await loadGame(name) };
  } catch (error) {
    return { name, failure: error instanceof Error ? error.message : String(error) };
  }
}
