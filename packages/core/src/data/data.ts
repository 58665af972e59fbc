export type Fields = Record<string, unknown>;

/**
 * The one rule for data, which all that copies, saves, hashes or compares a value follows. Containers count by what
 * they hold. A `reference`, such as a function, an image or an instance of any other class, counts by its identity.
 */
export type DataKind = 'primitive' | 'array' | 'object' | 'set' | 'map' | 'typed-array' | 'reference';

export function kindOf(value: unknown): DataKind {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'reference' : 'primitive';
  if (Array.isArray(value)) return 'array';
  if (Object.getPrototypeOf(value) === Object.prototype) return 'object';
  if (value instanceof Set) return 'set';
  if (value instanceof Map) return 'map';
  return ArrayBuffer.isView(value) && !(value instanceof DataView) ? 'typed-array' : 'reference';
}

export function isPlainObject(value: unknown): value is Fields {
  return kindOf(value) === 'object';
}

/** Copies containers, so that two owners never share one by accident. */
export function copyData(value: unknown): unknown {
  const kind = kindOf(value);
  if (kind === 'set') return new Set(value as Set<unknown>);
  if (kind === 'map') return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [key, copyData(item)]));
  return mapItems(value, copyData);
}

export function frozenCopy(value: unknown): unknown {
  const copy = mapItems(value, frozenCopy);
  return Object.is(copy, value) ? value : Object.freeze(copy);
}

/** An array or an object with each item replaced. Anything else is given back as it is. */
function mapItems(value: unknown, replace: (item: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(replace);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replace(item)]));
}
