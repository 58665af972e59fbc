import type { Entity } from './entities.ts';

/** The matches of one moment, not yet copied into an array. */
export interface Snapshot {
  readonly length: number;
  at(index: number): Entity;
  copyTo(list: Entity[]): void;
}

/** One read through the proxy costs about as much as copying this many items. */
const READ_COST = 64;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** `console.log` looks past a proxy, and would show a list that is not yet filled as empty. */
function inspect(this: Entity[]): Entity[] {
  return [...this];
}

/** An array that is filled only when it is changed or much of it is read. Its length and a few items cost nothing. */
export function lazyList(snapshot: Snapshot, onFill: () => void): Entity[] {
  const list: Entity[] = Object.defineProperty([], INSPECT, { value: inspect, configurable: true });
  let reads = 0;
  const isItem = (key: string | symbol): boolean =>
    typeof key === 'string' && `${Number(key) >>> 0}` === key && Number(key) < snapshot.length;
  const filled = (): Entity[] => {
    // With no traps left, the proxy stands for the plain array.
    for (const trap of Object.keys(traps)) Reflect.deleteProperty(traps, trap);
    Reflect.deleteProperty(list, INSPECT);
    snapshot.copyTo(list);
    onFill();
    return list;
  };
  const traps: ProxyHandler<Entity[]> = {
    get(_, key) {
      if (key === 'length') return snapshot.length;
      if (!isItem(key)) return Reflect.get(list, key);
      return ++reads * READ_COST > snapshot.length ? filled()[Number(key)] : snapshot.at(Number(key));
    },
    has: (_, key) => isItem(key) || key in list,
    set: (_, key, value) => Reflect.set(filled(), key, value),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(filled(), key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(filled(), key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(filled(), key),
    ownKeys: () => Reflect.ownKeys(filled()),
    preventExtensions: () => Reflect.preventExtensions(filled()),
  };
  return new Proxy(list, traps);
}
