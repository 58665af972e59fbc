import { quote } from '@ttycade/core';
import { parseFlags } from '@ttycade/local';
import { gameList, NO_GAMES } from '../find/game-list.ts';
import { working } from '../find/obtain.ts';
import { searchGames } from '../find/registry.ts';
import { type About, HELP_FLAG, showHelp } from '../help.ts';

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(HELP_FLAG, args, Number.POSITIVE_INFINITY);
  if (flags.help) {
    return showHelp(about, HELP_FLAG, {
      Words: "  Each must be in a game's name, description, keywords or publisher.",
    });
  }
  const games = await working('Searching', () => searchGames(words));
  if (games.length > 0) console.log(`${gameList(games)}\n\nTo play one: ttycade play npm:NAME`);
  else if (words.length > 0) console.log(`No games match ${quote(words.join(' '))}. To list them all: ttycade search`);
  else console.log(NO_GAMES);
  return 0;
}
