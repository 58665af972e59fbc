import { warn } from '../errors/warnings.ts';
import { type Fields, isDictionary, isPlainObject, kindOf, setField } from './data.ts';

/** Marks what JSON has no way to say. An object of the game's that has this key is marked too. */
const MARK = '$';
const DEEPEST = 500;

const TYPED_ARRAYS = new Map<unknown, { from(items: never[]): object; prototype: object }>(
  [
    ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
    ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
  ].map((type) => [type.name, type]),
);
const MARKS_OF_VERSION_2 = new Set(['shared', 'same', 'dictionary', ...TYPED_ARRAYS.keys()]);
const COLLECTIONS = new Set<object>([Array.prototype, Set.prototype, Map.prototype]);

/** A copy that JSON keeps whole. Anything that would not come back the same is an error that names its `path`. */
export function toPlain(value: unknown, path: string): unknown {
  return toPlainList([[value, path]])[0];
}

/** As `toPlain`, for values that may share objects, each with its path. */
export function toPlainList(values: readonly (readonly [value: unknown, path: string])[]): unknown[] {
  const ids = new Map<object, number>();
  const encodeAll = (): unknown[] => {
    const encoder = new Encoder(ids);
    return values.map(([value, path]) => encoder.encode(value, path, 0));
  };
  const plain = encodeAll();
  // Only now is it known which objects need an id where they first appear.
  return ids.size === 0 ? plain : encodeAll();
}

class Encoder {
  /** Of the objects that appear more than once. */
  readonly #ids: Map<object, number>;
  readonly #met = new Set<object>();
  readonly #views = new Map<ArrayBufferLike, ArrayBufferView[]>();

  constructor(ids: Map<object, number>) {
    this.#ids = ids;
  }

  encode(value: unknown, path: string, depth: number): unknown {
    if (typeof value === 'number') return plainNumber(value);
    if (value === undefined) return { [MARK]: 'undefined' };
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value !== 'object') throw refusal(path, typeof value);
    if (this.#met.has(value)) {
      if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size + 1);
      return { [MARK]: 'same', id: this.#ids.get(value) };
    }
    if (depth > DEEPEST) throw new Error(`Cannot save ${path.slice(0, 60)}…: it is nested over ${DEEPEST} deep.`);
    this.#met.add(value);
    const id = this.#ids.get(value);
    const plain = this.#contentOf(value, path, depth);
    return id ? { [MARK]: 'shared', id, value: plain } : plain;
  }

  #contentOf(value: object, path: string, depth: number): unknown {
    const inner = (item: unknown, key: string | number): unknown => this.encode(item, `${path}.${key}`, depth + 1);
    const kind = kindOf(value);
    if (kind === 'typed-array') return this.#typedArray(value as Uint8Array, path);
    if (kind === 'array' || kind === 'set' || kind === 'map') {
      if (!COLLECTIONS.has(Object.getPrototypeOf(value)) && value.constructor.name.toLowerCase() !== kind) {
        warn(`${path} is a ${value.constructor.name}, but is saved as a plain ${kind}. Save a plain ${kind} instead.`);
      }
      const items = Array.from(value as Iterable<unknown>, inner);
      return kind === 'array' ? items : { [MARK]: kind, value: items };
    }
    if (kind !== 'object' && !isDictionary(value)) throw refusal(path, value.constructor?.name ?? 'object');
    const entries = Object.entries(value).map(([key, item]) => [key, inner(item, key)]);
    if (kind !== 'object') return { [MARK]: 'dictionary', value: entries };
    return MARK in value ? { [MARK]: 'object', value: entries } : Object.fromEntries(entries);
  }

  #typedArray(view: Uint8Array, path: string): unknown {
    const name = view[Symbol.toStringTag];
    if (Object.getPrototypeOf(view) !== TYPED_ARRAYS.get(name)?.prototype) throw refusal(path, view.constructor.name);
    const others = this.#views.get(view.buffer) ?? [];
    const endOf = ({ byteOffset, byteLength }: ArrayBufferView): number => byteOffset + byteLength;
    if (others.some((other) => other.byteOffset < endOf(view) && view.byteOffset < endOf(other))) {
      throw new Error(`Cannot save ${path}: it overlaps another typed array. Save only one of them, or a slice().`);
    }
    others.push(view);
    this.#views.set(view.buffer, others);
    return { [MARK]: name, value: Array.from(view, (item) => (isExact(item) ? item : textOfNumber(item))) };
  }
}

const isExact = (value: number): boolean => Number.isFinite(value) && !Object.is(value, -0);
const textOfNumber = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

function plainNumber(value: number): unknown {
  return isExact(value) ? value : { [MARK]: 'number', value: textOfNumber(value) };
}

function refusal(path: string, name: string): Error {
  return new Error(
    `Cannot save ${path}: it is a ${name}. Save a name or a number that stands for it, or a copy: { ...it }.`,
  );
}

/** The oldest version of the save format that can hold what `toPlain` gave. */
export function formatVersionOf(plain: unknown): 1 | 2 {
  if (typeof plain !== 'object' || plain === null) return 1;
  if (MARKS_OF_VERSION_2.has((plain as Fields)[MARK])) return 2;
  return Object.values(plain).some((item) => formatVersionOf(item) === 2) ? 2 : 1;
}

export function fromPlain(plain: unknown): unknown {
  return decode(plain, new Map());
}

function decode(plain: unknown, shared: Map<unknown, object>, id?: unknown): unknown {
  // A container is known by its id before it is filled, as it may hold itself.
  const begin = <T extends object>(container: T): T => {
    if (id !== undefined) shared.set(id, container);
    return container;
  };
  if (Array.isArray(plain)) {
    const list = begin<unknown[]>([]);
    for (const item of plain) list.push(decode(item, shared));
    return list;
  }
  if (!isPlainObject(plain)) return plain;
  const mark = plain[MARK];
  const items = (): [string, unknown][] => (plain.value as []).map((item) => decode(item, shared) as never);
  switch (mark) {
    case 'number':
      return Number(plain.value);
    case 'undefined':
      return undefined;
    case 'shared':
      return decode(plain.value, shared, plain.id);
    case 'same':
      if (!shared.has(plain.id)) throw new Error('The data refers to an object that it does not hold.');
      return shared.get(plain.id);
    case 'set': {
      const set = begin(new Set());
      for (const item of items()) set.add(item);
      return set;
    }
    case 'map': {
      const map = begin(new Map());
      for (const [key, item] of items()) map.set(key, item);
      return map;
    }
    case 'object':
    case 'dictionary': {
      const object = begin(mark === 'object' ? {} : Object.create(null));
      for (const [key, item] of items()) setField(object, key, item);
      return object;
    }
  }
  const type = TYPED_ARRAYS.get(mark);
  // Typed arrays read numbers from text themselves.
  if (type) return begin(type.from([...(plain.value as never[])]));
  const object = begin({});
  for (const [key, item] of Object.entries(plain)) setField(object, key, decode(item, shared));
  return object;
}
