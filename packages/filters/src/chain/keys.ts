import { kindOf } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { type Pass, watchOf } from './watch.ts';

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/**
 * Text that tells values apart: lists and plain objects by their class and content, and other objects by identity.
 * `contentsOf` follows what changes inside those.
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
  if (kind !== 'array' && kind !== 'object') return `#${identityOf(object)}`;
  let key = kind === 'array' ? `#${identityOf(Object.getPrototypeOf(object))}*${(object as unknown[]).length}:` : '';
  for (const [field, item] of Object.entries(object)) key += `${keyOfSimple(field)}:${itemKey(item)},`;
  return key;
}

export function identityOf(object: object): number {
  const identity = identities.get(object) ?? ++lastIdentity;
  identities.set(object, identity);
  return identity;
}
