import { kindOf } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

const hasFields = (value: unknown): value is object => ['array', 'object'].includes(kindOf(value));

/** Text that is the same for values that a filter cannot tell apart: data by content, other objects by identity. */
export function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (kindOf(value) === 'primitive') return String(value);
  if (value instanceof Bitmap) return `#${identityOf(value)}.${value.version}`;
  if (!hasFields(value)) return `#${identityOf(value as object)}`;
  let key = '{';
  for (const [field, item] of Object.entries(value)) key += `${field}:${keyOf(item)},`;
  return `${key}}`;
}

export function identityOf(object: object): number {
  const identity = identities.get(object) ?? ++lastIdentity;
  identities.set(object, identity);
  return identity;
}

/** A bitmap can be drawn on without the filter that holds it knowing. */
export function holdsBitmap(value: unknown): boolean {
  return value instanceof Bitmap || (hasFields(value) && Object.values(value).some(holdsBitmap));
}
