import { kindOf } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { type Pass, watchOf } from './watch.ts';

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/**
 * Text that is the same only for values that a filter cannot tell apart. Data counts by its class and content, and
 * other objects by their identity and public fields.
 */
export function keyOf(value: unknown, pass: Pass): string {
  if (typeof value !== 'object' || value === null) return keyOfSimple(value);
  // Objects are numbered as they are met, which tells what is shared and ends cycles.
  const numbers = new Map<object, number>([[value, 0]]);
  const itemKey = (item: unknown): string => {
    if (typeof item !== 'object' || item === null) return keyOfSimple(item);
    if (!numbers.has(item)) numbers.set(item, numbers.size);
    return `@${numbers.get(item)}`;
  };
  let key = '';
  for (const object of numbers.keys()) key += `{${keyOfObject(object, itemKey, pass)}}`;
  return key;
}

function keyOfSimple(value: unknown): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value === 'function') return `#${identityOf(value)}`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function keyOfObject(object: object, itemKey: (item: unknown) => string, pass: Pass): string {
  if (object instanceof Bitmap) return `~${watchOf(object).stamp(pass, object.version)}`;
  const kind = kindOf(object);
  let key = kind === 'object' ? '' : `#${identityOf(kind === 'reference' ? object : Object.getPrototypeOf(object))}:`;
  if (ArrayBuffer.isView(object)) return key + keyOfBytes(object);
  if (object instanceof Date) return key + object.getTime();
  if (object instanceof Map) for (const [name, item] of object) key += `${itemKey(name)}=${itemKey(item)},`;
  if (kind === 'set' || kind === 'array') for (const item of object as unknown[]) key += `${itemKey(item)},`;
  if (kind === 'array') return key;
  for (const [field, item] of Object.entries(object)) key += `${keyOfSimple(field)}:${itemKey(item)},`;
  return key;
}

/** A hash of 64 bits, as a key that spelt out a large table would outweigh the picture that it stands for. */
function keyOfBytes({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let low = 1;
  let high = 2;
  for (let at = 0; at < bytes.length; at++) {
    low = Math.imul(low ^ bytes[at], 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return `${byteLength}.${low}.${high}`;
}

export function identityOf(object: object): number {
  const identity = identities.get(object) ?? ++lastIdentity;
  identities.set(object, identity);
  return identity;
}

/** What cannot be frozen, such as a bitmap, a map or a typed array, can change without its filter knowing. */
export function canChangeInPlace(settings: object): boolean {
  const met = new Set([settings]);
  for (const object of met) {
    if (kindOf(object) !== 'array' && kindOf(object) !== 'object') return true;
    for (const item of Object.values(object)) if (typeof item === 'object' && item !== null) met.add(item);
  }
  return false;
}
