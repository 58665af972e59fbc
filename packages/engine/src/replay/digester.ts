import { BLANK_MARKS, DISTINCT_MARKS, type Digest, type DigestRules, StateDigest } from '@ttycade/core';
import type { Session } from '../session/session.ts';
import { VERSION } from './format.ts';

/** All that version 1 left out. It knew nothing of `looks`. */
const LOOKS_IN_VERSION_1 = ['Filters', 'ScreenFilters', 'FilterTiming', 'Swarms'];

/** The engine's own bookkeeping has this prefix. No version checks it, so a release may add to it freely. */
const isPrivate = (name: string): boolean => name.startsWith('ttycade:');

const SHAPES: readonly unknown[] = ['rectangle', 'ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'];

/** What parts, colliders, particle styles, maps, layers and their objects have gained since version 1. A game may keep any. */
function isNewer(key: string, owner: object): boolean {
  const has = (...keys: string[]): boolean => keys.every((other) => other in owner);
  if (key === 'looks') return has('kind', 'name', 'defaults');
  if (key === 'seed') return has('colors', 'variety', 'spread') && Reflect.get(owner, key) === undefined;
  if (key === 'anchored') return has('pixelExact', 'radius', 'layer', 'mask');
  if (key === 'shape')
    return has('id', 'class', 'angle', 'points', 'properties') && SHAPES.includes(Reflect.get(owner, key));
  // Only LDtk levels have a name, and version 1 never met one. A name beside a map's fields is the game's own.
  return key === 'class' && (has('kind', 'parallaxX', 'properties') || has('bounds', 'layers', 'properties'));
}

const RULES: Readonly<Record<number, DigestRules>> = {
  1: {
    marks: { ...BLANK_MARKS, isNewer, partsArePlain: true },
    leftOut: ({ name }) => isPrivate(name) || LOOKS_IN_VERSION_1.includes(name),
  },
  2: { marks: DISTINCT_MARKS, leftOut: ({ name, looks }) => isPrivate(name) || looks },
};

/**
 * A function that gives a digest of a session's states up to now, as a version of recordings has it. Each takes in the
 * one before, so that a difference which one tick's short check misses is caught by the next. Ask once a tick.
 */
export function digester({ simulation }: Session, version = VERSION): () => Digest {
  const state = new StateDigest(RULES[version]);
  let previous = 0;
  return () => {
    const digest = state.of(simulation, previous);
    previous = digest.whole;
    return digest;
  };
}
