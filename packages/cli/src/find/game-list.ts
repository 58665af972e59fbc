import { table } from '../help.ts';
import type { Published } from './published.ts';

export const NO_GAMES = 'The registry lists no games yet. To make and publish one: ttycade create DIR';

export function gameList(games: readonly Published[]): string {
  return table(
    games.map(({ name, version, publisher, description }) => [
      name,
      { text: publisher ? `${version} by ${publisher}` : version, style: 'dim' },
      description,
    ]),
  );
}
