import type { Bitmap } from '@ttycade/render';
import { identityOf, keyOf } from './keys.ts';
import { type Filtered, runChain, unfiltered } from './run-chain.ts';
import type { Step } from './step.ts';

const MOST_RESULTS = 256;
const MOST_PIXELS = 2 ** 18;

interface Shelf {
  readonly version: number;
  /** Least recently used first. */
  readonly results: Map<string, Filtered>;
  pixels: number;
}

/** By source. Results follow from their keys, so sharing them between sprites, and games, changes nothing. */
const shelves = new WeakMap<Bitmap, Shelf>();

export function keyOfSteps(steps: readonly Step[]): string {
  let key = '';
  for (const { kind, settings, moment } of steps) key += `${identityOf(kind)}${keyOf(settings)}${keyOf(moment)};`;
  return key;
}

/** Runs a chain, unless its result for this source is still known. `key` is `keyOfSteps(steps)`. */
export function resultOf(source: Bitmap, steps: readonly Step[], key: string): Filtered {
  let shelf = shelves.get(source);
  if (shelf?.version !== source.version) {
    shelf = { version: source.version, results: new Map(), pixels: 0 };
    shelves.set(source, shelf);
  }
  const { results } = shelf;
  const result = results.get(key) ?? runChain(unfiltered(source), steps);
  if (!results.delete(key)) shelf.pixels += result.image.words.length;
  results.set(key, result);
  for (const [oldKey, old] of results) {
    if (old === result || (results.size <= MOST_RESULTS && shelf.pixels <= MOST_PIXELS)) break;
    results.delete(oldKey);
    shelf.pixels -= old.image.words.length;
  }
  return result;
}
