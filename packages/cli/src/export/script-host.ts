// What an exported script starts with.
import { fileURLToPath } from 'node:url';
import { UsageError, unknownName } from '@ttycade/core';
import {
  describeFlags,
  GAME_FLAGS,
  parseFlags,
  playGame,
  replaceSoundProgram,
  reportErrors,
  run,
  serveSounds,
} from '@ttycade/local';
import type { Decoders, PackedGame } from '@ttycade/pack';
import { visitArcade } from '../visit-arcade.ts';

const SOUND_PROCESS = '--as-sound-process';

export function start(games: readonly PackedGame[], decoders: Decoders): Promise<void> {
  const args = process.argv.slice(2);
  if (process.send && args[0] === SOUND_PROCESS) return serveSounds(decoders);
  replaceSoundProgram([fileURLToPath(import.meta.url), SOUND_PROCESS]);
  return reportErrors(async () => {
    if (games.length > 1) return playArcade(games, args);
    await games[0].playWith(run);
    return Number(process.exitCode ?? 0);
  });
}

async function playArcade(games: readonly PackedGame[], args: readonly string[]): Promise<number> {
  const [name, ...rest] = args;
  const names = games.map((game) => game.name);
  if (name !== undefined && !name.startsWith('-')) {
    if (!names.includes(name)) throw new UsageError(unknownName('game', name, names));
    return playGame((await games[names.indexOf(name)].open()).game, rest);
  }
  const flags = parseFlags(GAME_FLAGS, args).values;
  if (flags.help) {
    console.log(
      `An arcade. To play one game, name it first: ${names.join(', ')}\n\nFlags:\n${describeFlags(GAME_FLAGS)}`,
    );
    return 0;
  }
  if (flags.record || flags.replay) throw new UsageError('Name the game to record or replay, before the flags.');
  const listings = await Promise.all(games.map(async (game) => ({ name: game.name, ...(await game.open()) })));
  return visitArcade(listings, args);
}
