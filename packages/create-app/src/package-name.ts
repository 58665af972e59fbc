import { createHash } from 'node:crypto';
import { isBuiltin } from 'node:module';

const LONGEST = 64;

/** A name of `a-z`, `0-9` and `-` alone, so that it is safe in a manifest, a script and source code. */
export function packageName(folderName: string, isTaken: (name: string) => boolean): string {
  const words = folderName
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .slice(0, LONGEST)
    .match(/[a-z0-9]+/g);
  // Saves go by the game's name, so two folders with no Latin letters must not get the same one.
  let name = words?.join('-') ?? `game-${createHash('sha256').update(folderName).digest('hex').slice(0, 6)}`;
  while (isBuiltin(name) || isTaken(name)) name += '-game';
  return name;
}
