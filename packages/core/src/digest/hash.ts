// Recordings hold these hashes, so their results must never change.

import { kindOf } from '../data/data.ts';

const DEEPEST = 32;
const [NOT_A_NUMBER, OPAQUE, NOTHING, YES, NO, LIST] = [1, 2, 3, 4, 5, 6].map((kind) => mix(kind, kind));

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** Takes 32 bits into a hash. */
export function mix(hash: number, word: number): number {
  const stirred = Math.imul(hash ^ word, 0x9e3779b1) + 0x7f4a7c15;
  const spread = Math.imul(stirred ^ (stirred >>> 15), 0x85ebca6b);
  return spread ^ (spread >>> 13);
}

/** Fractions count to single precision, as engines may differ in the last bit of a sine or a power. */
export function hashNumber(value: number): number {
  if (Number.isSafeInteger(value)) return mix(mix(0, value / 2 ** 32), value);
  if (Number.isNaN(value)) return NOT_A_NUMBER;
  float[0] = value;
  return Number.isSafeInteger(float[0]) ? hashNumber(float[0]) : mix(1, floatBits[0]);
}

export function hashText(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/**
 * Hashes plain data. Functions, objects with methods and instances of classes all count alike: they are images,
 * filters and the like, whose insides may change when they are drawn.
 */
export function hashValue(value: unknown, seen?: Set<object>, depth = 0): number {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'boolean') return value ? YES : NO;
  if (typeof value === 'string' || typeof value === 'bigint') return hashText(String(value));
  if (value === undefined || value === null) return NOTHING;
  if (typeof value !== 'object' || depth === DEEPEST || seen?.has(value)) return OPAQUE;
  const kind = kindOf(value);
  if (kind === 'reference') return OPAQUE;
  const met = (seen ?? new Set()).add(value);
  return kind === 'object' ? hashFields(value, met, depth + 1) : hashList(value as Iterable<unknown>, met, depth + 1);
}

function hashList(items: Iterable<unknown>, seen: Set<object>, depth: number): number {
  let hash = LIST;
  for (const item of items) hash = mix(hash, hashValue(item, seen, depth));
  return hash;
}

/** A sum, so that the order of the keys does not matter. */
function hashFields(fields: object, seen: Set<object>, depth: number): number {
  const entries = Object.entries(fields);
  if (entries.some(([, item]) => typeof item === 'function')) return OPAQUE;
  return entries.reduce((sum, [key, item]) => (sum + mix(hashText(key), hashValue(item, seen, depth))) | 0, 0);
}
