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

/** An object made by `Object.create(null)`. A module's namespace has no prototype either, but is not data. */
export function isDictionary(value: object): boolean {
  return Object.getPrototypeOf(value) === null && !(Symbol.toStringTag in value);
}

/** An assignment to `__proto__` would change the object's class. */
export function setField(object: object, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') (object as Record<PropertyKey, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
