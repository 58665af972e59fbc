import { likeliest, quote, unknownName, warn } from '@ttycade/core';
import type { Properties, Tile } from '@ttycade/render';
import type { Flips } from './picture.ts';

type Collision = Tile['collision'];

const KINDS = ['solid', 'one-way', 'ladder', 'slope'] as const;
const LONGEST_SLIP = 20;

/**
 * What the custom properties of a tile or a layer say of how bodies meet it, or `usual` if they say nothing.
 * `owner` names it in an error.
 */
export function readCollision(properties: Properties, owner: string, usual?: Collision): Collision {
  // The last, as a layer's own properties follow those of its groups.
  const read = (name: string): unknown =>
    Object.entries(properties).findLast(([key]) => key.toLowerCase() === name)?.[1];
  const collision = read('collision') ?? '';
  const word = typeof collision === 'object' ? JSON.stringify(collision) : String(collision).trim().toLowerCase();
  if (word === '') return usual;
  if (['false', 'no', 'none'].includes(word) || Number(word) === 0) return undefined;
  if (['true', 'yes'].includes(word) || Number.isFinite(Number(word))) return 'solid';
  const kind = KINDS.find((known) => known === word);
  if (!kind) {
    if (word.length <= LONGEST_SLIP && likeliest(word, KINDS)) {
      throw new Error(`${owner}: ${unknownName('collision', word, KINDS)}`);
    }
    // A map made for another engine has words of its own. Without the owner, each is reported once.
    warn(
      `A map's collision property ${quote(word)} has no effect. Rename the property, or choose from: ${KINDS.join(', ')}.`,
    );
    return usual;
  }
  if (kind !== 'slope') return kind;
  const [left, right] = ['left', 'right'].map((side) => {
    const height = read(side);
    if (typeof height === 'number' && height >= 0 && height <= 1) return height;
    const found = height === undefined ? 'it has none' : `not the ${typeof height} ${quote(height)}`;
    throw new Error(`${owner}: A slope needs a float property "${side}", its height there from 0 to 1; ${found}.`);
  });
  return { left, right };
}

/** A slope follows its picture, as long as that leaves it a floor. */
export function flipCollision(collision: Collision, flips: Flips, owner: string): Collision {
  if (typeof collision !== 'object') return collision;
  const { left, right } = collision;
  // Only a slope from corner to corner is still a slope with x and y swapped. One that falls becomes a ceiling.
  const isCeiling = flips.vertical !== (flips.diagonal && left > right);
  if (isCeiling || (flips.diagonal && Math.abs(left - right) !== 1)) {
    throw new Error(
      `${owner} is a slope turned into a ceiling or a wall, which is not supported. Use a tile whose collision is "solid".`,
    );
  }
  const upright = flips.diagonal ? { left: 0, right: 1 } : collision;
  return flips.horizontal ? { left: upright.right, right: upright.left } : upright;
}
