import type { Bitmap } from '@ttycade/graphics';
import { identityOf, keyOf } from './keys.ts';
import { type Filtered, runChain, unfiltered } from './run-chain.ts';
import type { Step } from './step.ts';

const MOST_RESULTS = 256;
const MOST_PIXELS = 2 ** 18;

interface Cache {
  readonly version: number;
  /** Least recently used first. */
  readonly results: Map<string, Filtered>;
  pixels: number;
}

/** By source. Results follow from their keys, so sharing them between sprites, and games, changes nothing. */
const caches = new WeakMap<Bitmap, Cache>();

export function keyOfSteps(steps: readonly Step[]): string {
  let key = '';
  for (const { kind, settings, moment } of steps) key += `${identityOf(kind)}${keyOf(settings)}${keyOf(moment)};`;
  return key;
}

/** Runs a chain, unless its result for this source is still known. `key` is `keyOfSteps(steps)`. */
export function resultOf(source: Bitmap, steps: readonly Step[], key: string): Filtered {
  let cache = caches.get(source);
  if (cache?.version !== source.version) {
    cache = { version: source.version, results: new Map(), pixels: 0 };
    caches.set(source, cache);
  }
  const { results } = cache;
  const result = results.get(key) ?? runChain(unfiltered(source), steps);
  if (!results.delete(key)) cache.pixels += result.image.words.length;
  results.set(key, result);
  for (const [oldKey, old] of results) {
    if (old === result || (results.size <= MOST_RESULTS && cache.pixels <= MOST_PIXELS)) break;
    results.delete(oldKey);
    cache.pixels -= old.image.words.length;
  }
  return result;
}
