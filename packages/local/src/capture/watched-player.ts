import { quote, UsageError } from '@ttycade/core';
import { type Recording, type Visit, visitsOf } from '@ttycade/engine';
import type { GameFlags } from '../flags/game-flags.ts';

const MOST_LISTED = 40;

/** The player that `--player` asks to see. */
export function watchedPlayer(recording: Recording, { player, ticks = recording.ticks }: GameFlags): Visit | undefined {
  if (player === undefined) return undefined;
  const visits = visitsOf(recording);
  const visit = visits.find((other) => other.player === player);
  if (!visit) throw new UsageError(`The recording has no player ${player}. It has ${listPlayers(visits)}.`);
  if (visit.tick <= ticks) return visit;
  throw new UsageError(`Player ${player} joins at tick ${visit.tick}. Give at least that many --ticks.`);
}

export function listPlayers(visits: readonly Visit[]): string {
  const listed = visits.slice(0, MOST_LISTED).map(({ player, name }) => `${player} ${quote(name)}`);
  return listed.join(', ') + (visits.length > MOST_LISTED ? `, and ${visits.length - MOST_LISTED} more` : '');
}
