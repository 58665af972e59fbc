import { stripVTControlCharacters } from 'node:util';
import { INDENT, table, tableColumns } from '../help.ts';
import { styled } from '../output.ts';
import type { Published } from './published.ts';

export const NO_GAMES = 'The registry lists no games yet. To make and publish one: ttycade create DIR';

/** Holds a long name's place in the table. No name has this letter. */
const LONG_NAME = '*';
const GAPS = 4;

/** A name must stay whole, to be copied. The table may wrap what takes over a third of it, so such a name has its own line. */
export function gameList(games: readonly Published[]): string {
  const isLong = (name: string): boolean => name.length > (tableColumns() - GAPS) / 3;
  const longNames = games.map(({ name }) => name).filter(isLong);
  const rows = table(
    games.map(({ name, version, publisher, description }) => [
      isLong(name) ? LONG_NAME : name,
      { text: publisher ? `${version} by ${publisher}` : version, style: 'dim' },
      description,
    ]),
  );
  const withName = (line: string): string =>
    stripVTControlCharacters(line).startsWith(INDENT + LONG_NAME)
      ? `${INDENT}${styled('cyan', longNames.shift() ?? '')}\n${line.replace(LONG_NAME, ' ')}`
      : line;
  return rows.split('\n').map(withName).join('\n');
}
