import { type Fields, isDictionary, isPlainObject, kindOf, setField } from './data.ts';
import { Factory } from './factory.ts';

/** The method by which a class of another package, such as `Cells`, is copied as data. Subclasses are references. */
export const COPY: unique symbol = Symbol('copy');

type ViewClass = new (buffer: ArrayBufferLike, offset: number, length: number) => object;

const OTHER_DATA = new Set<object>([Date.prototype, ArrayBuffer.prototype, DataView.prototype]);
const SHORT = 64;

const references = new WeakSet<object>();

/** Marks a value, such as a tile, as never to be copied. On a default or a factory, it marks all that parts give the field. */
export function asReference<T extends object>(value: T): T {
  references.add(value);
  return value;
}

export function isMarkedAsReference(value: unknown): boolean {
  return references.has(value as object);
}

/** Whether each owner gets a copy of its own. */
export function isCopied(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value) || value instanceof Factory) return true;
  const prototype = Object.getPrototypeOf(value);
  const isData =
    kindOf(value) !== 'reference' ||
    (prototype ? OTHER_DATA.has(prototype) || Object.hasOwn(prototype, COPY) : isDictionary(value));
  return isData && !references.has(value);
}

/** Copies values with their classes, and with the references and cycles among all those that it is given. */
export class Copier {
  /** By original. */
  readonly copies = new Map<object, object>();
  /** How many items it has gone through. */
  work = 0;
  readonly #keeps: ((value: object) => boolean) | undefined;
  /** A list, as a long chain of objects would overflow the stack. */
  readonly #unfilled: object[] = [];
  readonly #keyed: (Set<unknown> | Map<unknown, unknown>)[] = [];

  /** `keeps` picks data that is to stay a reference. */
  constructor(keeps?: (value: object) => boolean) {
    this.#keeps = keeps;
  }

  /** Replaces each item of a list with its copy. */
  copyEach(values: unknown[]): unknown[] {
    for (let index = 0; index < values.length; index++) values[index] = this.#copyOf(values[index]);
    for (let next = this.#unfilled.pop(); next; next = this.#unfilled.pop()) this.#fill(next);
    for (let next = this.#keyed.pop(); next; next = this.#keyed.pop()) this.#fillKeyed(next);
    return values;
  }

  #copyOf(value: unknown): unknown {
    this.work++;
    if (!isCopied(value) || this.#keeps?.(value)) return value;
    if (isEmptyConstant(value)) return [];
    let copy = this.copies.get(value);
    if (!copy) {
      copy = this.#begin(value);
      this.copies.set(value, copy);
    }
    return copy;
  }

  #begin(value: object): object {
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Array.prototype || prototype === Object.prototype || prototype === null) {
      this.#unfilled.push(value);
      if (prototype === Array.prototype) return (value as unknown[]).slice();
      return prototype ? {} : Object.create(null);
    }
    if (value instanceof Factory) return value.make();
    if (value instanceof Date) return structuredClone(value);
    if (COPY in value) return (value[COPY] as () => object)();
    if (ArrayBuffer.isView(value)) return this.#viewOf(value);
    if (value instanceof ArrayBuffer) {
      this.work += value.byteLength / 8;
      return value.slice(0);
    }
    this.#unfilled.push(value);
    return emptyLike(value);
  }

  /** Views of one buffer stay views of one buffer. */
  #viewOf(view: ArrayBufferView): object {
    const buffer = this.#copyOf(view.buffer) as ArrayBufferLike;
    if (view instanceof DataView) return new DataView(buffer, view.byteOffset, view.byteLength);
    // The built-in class, since that of a subclass, such as Node's Buffer, may take other arguments.
    const { length, [Symbol.toStringTag]: name } = view as Uint8Array;
    const copy = new (globalThis[name] as ViewClass)(buffer, view.byteOffset, length);
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(view));
  }

  #fill(original: object): void {
    const copy = this.copies.get(original) as Fields;
    if (Object.getPrototypeOf(original) === Array.prototype) {
      const items = copy as unknown as unknown[];
      this.work += items.length;
      for (let at = 0; at < items.length; at++) if (typeof items[at] === 'object') items[at] = this.#copyOf(items[at]);
      return;
    }
    if (original instanceof Map) for (const item of original.values()) this.#copyOf(item);
    if (original instanceof Map || original instanceof Set) this.#keyed.push(original);
    for (const key of Object.keys(original)) {
      const field = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
      if ('value' in field) setField(copy, key, this.#copyOf(field.value));
      else Object.defineProperty(copy, key, field);
    }
  }

  /** Members and keys are looked up by identity, so they stay, unless they were copied as part of something else. */
  #fillKeyed(original: Set<unknown> | Map<unknown, unknown>): void {
    const copy = this.copies.get(original);
    const follow = (item: unknown): unknown => this.copies.get(item as object) ?? item;
    this.work += original.size;
    if (original instanceof Set) for (const item of original) Set.prototype.add.call(copy, follow(item));
    else for (const [key, item] of original) Map.prototype.set.call(copy, follow(key), follow(item));
  }
}

/** Two fields with such a default, as `NO_ENTITIES` is, do not mean to share a list. */
function isEmptyConstant(value: object): boolean {
  return Array.isArray(value) && value.length === 0 && Object.isFrozen(value);
}

/** A set, a map, or a subclass of those or of `Array`, with no items yet. */
function emptyLike(value: object): object {
  const base = Array.isArray(value) ? Array : value instanceof Set ? Set : Map;
  let empty: object;
  try {
    // Only the constructor can make private fields.
    empty = new (value.constructor as new () => object)();
  } catch {
    empty = Reflect.construct(base, [], value.constructor);
  }
  if (!Array.isArray(empty)) (base as SetConstructor).prototype.clear.call(empty);
  else empty.length = (value as unknown[]).length;
  return empty;
}

/** By far the usual data, which needs no bookkeeping to copy. */
export function isShortFlatList(value: unknown): value is unknown[] {
  if (!Array.isArray(value) || value.constructor !== Array || value.length > SHORT) return false;
  for (let at = 0; at < value.length; at++) if (isCopied(value[at])) return false;
  return true;
}

/** A copy whose lists and plain objects cannot be changed. All else stays a reference, as it cannot be frozen. */
export function frozenCopy(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const copier = new Copier((item) => (Array.isArray(item) ? isEmptyConstant(item) : !isPlainObject(item)));
  const [copy] = copier.copyEach([value]);
  for (const item of copier.copies.values()) Object.freeze(item);
  return copy;
}
