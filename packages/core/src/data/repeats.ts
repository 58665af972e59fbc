import { Copier, isShortFlatList } from './copy.ts';
import { type Fields, kindOf, setField } from './data.ts';
import { Factory } from './factory.ts';

/** Whether an object that a container holds more than once is a pattern for each place, not one thing. */
type IsPattern = (container: object) => boolean;

/** Copies of defaults. In `Array(3).fill(row)` or `{ from: ZERO, to: ZERO }`, each place gets its own, as in 0.1.0. */
export function copyDefaults(values: unknown[]): unknown[] {
  return copyApart(values, () => true);
}

/** Copies of values from a running game, where a repeat is meant, unless it fills a whole list. */
export function copyHanded(values: unknown[]): unknown[] {
  return copyApart(values, (list) => list !== values && Array.isArray(list) && list.every((item) => item === list[0]));
}

function copyApart(values: unknown[], isPattern: IsPattern): unknown[] {
  if (values.length === 1 && isShortFlatList(values[0])) return [values[0].slice()];
  const copier = new Copier();
  const copies = copier.copyEach(values.slice());
  const separate = (container: object, copy: object): void => {
    const repeats = repeatsIn(container, copier);
    if (!repeats || !isPattern(container)) return;
    for (const [key, item] of repeats) {
      if (holds(item, container)) continue;
      const [own] = copyApart([item], isPattern);
      if (copy instanceof Map) Map.prototype.set.call(copy, copier.copies.get(key as object) ?? key, own);
      else setField(copy, key as PropertyKey, own);
    }
  };
  separate(values, copies);
  for (const [container, copy] of copier.copies) separate(container, copy);
  return copies;
}

/** The places of a container that hold what an earlier place holds. */
function repeatsIn(container: object, { copies }: Copier): [key: unknown, item: object][] | undefined {
  let met: Set<unknown> | undefined;
  let repeats: [unknown, object][] | undefined;
  const visit = (item: unknown, key: unknown): void => {
    if (typeof item !== 'object' || item === null || !copies.has(item) || !isSeparable(item)) return;
    met ??= new Set();
    if (met.has(item)) {
      repeats ??= [];
      repeats.push([key, item]);
    }
    met.add(item);
  };
  if (Array.isArray(container) || container instanceof Map) container.forEach(visit);
  else if (kindOf(container) === 'object') for (const key in container) visit((container as Fields)[key], key);
  return repeats;
}

/** 0.1.0 left the other kinds of data as one object. */
function isSeparable(item: object): boolean {
  const kind = kindOf(item);
  return item instanceof Factory || (kind !== 'reference' && kind !== 'typed-array');
}

/** A cycle has no end to copy apart. */
function holds(item: object, container: object): boolean {
  const walker = new Copier((inner) => inner instanceof Factory);
  walker.copyEach([item]);
  return walker.copies.has(container);
}
