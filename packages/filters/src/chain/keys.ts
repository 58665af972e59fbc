import { Bitmap } from '@ttycade/render';

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Whether a value is an array or a plain object. */
export function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/** Text that is the same for values that a filter cannot tell apart: data by content, other objects by identity. */
export function keyOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return String(value);
  if (value instanceof Bitmap) return `#${identityOf(value)}.${value.version}`;
  if (!isData(value)) return `#${identityOf(value)}`;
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
  return value instanceof Bitmap || (isData(value) && Object.values(value).some(holdsBitmap));
}
