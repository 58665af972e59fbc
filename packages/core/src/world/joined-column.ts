import type { Column } from '../data/component-view.ts';

/**
 * One field's rows from a lent array and from its overflow, as if they were in one array. It is slow, and needed only
 * by a `columns` loop inside another whose spawns have just outgrown the arrays.
 */
export function joinColumns(lent: readonly Column[], overflow: readonly Column[], index: number): Column {
  const start = lent[index];
  if (Array.isArray(start)) return start;
  // Looked up each time, as the overflow may grow again.
  const whole = (): Float64Array => overflow[index] as Float64Array;
  const holderOf = (key: string | symbol): Float64Array =>
    typeof key === 'string' && Number(key) < start.length ? start : whole();
  return new Proxy(whole(), {
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
    get(_, key) {
      const value = Reflect.get(holderOf(key), key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      return (...values: unknown[]): unknown => {
        whole().set(start);
        const result = value.apply(whole(), values);
        start.set(whole().subarray(0, start.length));
        return result;
      };
    },
  });
}
