import type { Bitmap } from '@ttycade/graphics';
import { identityOf, keyOf } from './keys.ts';
import { type Filtered, runChain, unfiltered } from './run-chain.ts';
import type { Step } from './step.ts';
import type { Pass } from './watch.ts';

/** For all sources and all games together. */
const MOST_BYTES = 32 * 2 ** 20;
/** About what a result costs besides its pixels and its key. */
const OVERHEAD = 600;

interface Entry {
  readonly result: Filtered;
  /** That of the result's image, which a filter of the game's may own and draw on again. */
  readonly version: number;
}

/**
 * Each has half of the budget. When `recent` is full it becomes `older`, so what goes unused for that long is dropped.
 * Results follow from their keys, so sharing them between sprites, and games, changes nothing.
 */
let recent = new Map<string, Entry>();
let older = new Map<string, Entry>();
let recentBytes = 0;

export function keyOfSteps(steps: readonly Step[], pass: Pass): string {
  let key = '';
  for (const { kind, settings, moment } of steps) {
    key += `${identityOf(kind)}${keyOf(settings, pass)}${keyOf(moment, pass)};`;
  }
  return key;
}

/** Runs a chain, unless its result is still known. `key` must tell apart both the source's pixels and the steps. */
export function resultOf(source: Bitmap, steps: readonly Step[], key: string): Filtered {
  const known = recent.get(key) ?? older.get(key);
  const isKnown = known !== undefined && known.version === known.result.image.version;
  const result = isKnown ? known.result : runChain(unfiltered(source), steps);
  if (!(isKnown && recent.has(key))) keep(key, result);
  return result;
}

function keep(key: string, result: Filtered): void {
  const bytes = result.image.data.buffer.byteLength + 2 * key.length + OVERHEAD;
  if (bytes > MOST_BYTES / 2) return;
  if (recentBytes + bytes > MOST_BYTES / 2) [older, recent, recentBytes] = [recent, new Map(), 0];
  recent.set(key, { result, version: result.image.version });
  recentBytes += bytes;
}
