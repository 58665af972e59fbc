import { ReusableValue } from '../data/reusable-value.ts';

// Recordings hold these hashes, so their results must never change.

const DEEPEST = 32;
/** What nothing, and all that cannot be looked into, hash to. */
const BLANK = mix(0, 0);

/** What `true`, `false` and NaN hash to, and which fields to pass over. */
export interface Marks {
  readonly yes: number;
  readonly no: number;
  readonly notANumber: number;
  /** Whether an object gained this field after the recording's version, so that it must not count. */
  readonly isNewer?: (key: string, owner: object) => boolean;
  /** Whether a part that holds data counts as the plain object that it was in version 1. */
  readonly partsArePlain?: boolean;
}

export const DISTINCT_MARKS: Marks = { yes: mix(2, 0), no: mix(3, 0), notANumber: mix(4, 0) };
/** Version 1 recordings could not tell the three from each other, or from nothing. */
export const BLANK_MARKS: Marks = { yes: BLANK, no: BLANK, notANumber: BLANK };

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
export function hashValue(value: unknown, marks: Marks, seen?: Set<object>, depth = 0): number {
  if (typeof value === 'number') return Number.isNaN(value) ? marks.notANumber : hashNumber(value);
  if (typeof value === 'boolean') return value ? marks.yes : marks.no;
  if (typeof value === 'string' || typeof value === 'bigint') return hashText(String(value));
  if (typeof value !== 'object' || value === null || depth === DEEPEST || seen?.has(value)) return BLANK;
  const isObject =
    Object.getPrototypeOf(value) === Object.prototype || (marks.partsArePlain && value instanceof ReusableValue);
  if (!isObject && !isList(value)) return BLANK;
  const met = (seen ?? new Set()).add(value);
  return isObject
    ? hashFields(value, marks, met, depth + 1)
    : hashList(value as Iterable<unknown>, marks, met, depth + 1);
}

/** Not `kindOf`: the rule for data may come to take in more, and these hashes may not. */
function isList(value: object): boolean {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return true;
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

function hashList(items: Iterable<unknown>, marks: Marks, seen: Set<object>, depth: number): number {
  let hash = BLANK;
  for (const item of items) hash = mix(hash, hashValue(item, marks, seen, depth));
  return hash;
}

/** A sum, so that the order of the keys does not matter. */
function hashFields(fields: object, marks: Marks, seen: Set<object>, depth: number): number {
  const { isNewer } = marks;
  const entries = isNewer ? Object.entries(fields).filter(([key]) => !isNewer(key, fields)) : Object.entries(fields);
  if (entries.some(([, item]) => typeof item === 'function')) return BLANK;
  return entries.reduce((sum, [key, item]) => (sum + mix(hashText(key), hashValue(item, marks, seen, depth))) | 0, 0);
}
