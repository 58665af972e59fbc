export class Factory {
  constructor(readonly make: () => object) {}
}

/**
 * A default that is made anew for each entity, scene or event. Use it for what is not copied, such as a bitmap or an
 * instance of your own class.
 *
 * @example
 * const Canvas = defineComponent('Canvas', { image: factory(() => new Bitmap(8, 8)) });
 */
export function factory<T extends object>(make: () => T): T {
  if (typeof make !== 'function') throw new Error('factory() takes a function, as in factory(() => new Deck()).');
  return new Factory(make) as T;
}
