import { type Fields, isPlainObject, kindOf } from './data.ts';

/** Marks what JSON has no way to say. An object of the game's that has this key is marked too. */
const MARK = '$';
const DEEPEST = 100;

/** A copy that JSON keeps whole. Anything that would not come back the same is an error that names its `path`. */
export function toPlain(value: unknown, path: string, depth = 0): unknown {
  if (depth > DEEPEST) throw new Error(`Cannot save ${path.slice(0, 60)}…: it holds itself, or is nested too deeply.`);
  const inner = (item: unknown, key: string | number): unknown => toPlain(item, `${path}.${key}`, depth + 1);
  if (typeof value === 'number') return Number.isFinite(value) ? value : { [MARK]: 'number', value: String(value) };
  if (value === undefined) return { [MARK]: 'undefined' };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return Array.from(value, inner);
  const kind = kindOf(value);
  if (kind === 'set' || kind === 'map') return { [MARK]: kind, value: Array.from(value as Iterable<unknown>, inner) };
  if (!isPlainObject(value)) {
    const name = typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
    throw new Error(
      `Cannot save ${path}: it is a ${name}. Save a name or a number that stands for it, or a copy: { ...it }.`,
    );
  }
  const entries = Object.entries(value).map(([key, item]) => [key, inner(item, key)]);
  return MARK in value ? { [MARK]: 'object', value: entries } : Object.fromEntries(entries);
}

export function fromPlain(plain: unknown): unknown {
  if (Array.isArray(plain)) return plain.map(fromPlain);
  if (!isPlainObject(plain)) return plain;
  const items = (): [string, unknown][] => (plain.value as unknown[]).map(fromPlain) as [string, unknown][];
  switch (plain[MARK]) {
    case 'number':
      return Number(plain.value);
    case 'undefined':
      return undefined;
    case 'set':
      return new Set(items());
    case 'map':
      return new Map(items());
    case 'object':
      return Object.fromEntries(items());
    default:
      return Object.fromEntries(Object.entries(plain as Fields).map(([key, item]) => [key, fromPlain(item)]));
  }
}
