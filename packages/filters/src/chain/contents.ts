import { kindOf } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { identityOf, keyOf } from './keys.ts';

/** Comparing a larger bitmap in every frame would cost too much, so only its `version` tells of a change. */
export const MOST_PIXELS_COMPARED = 256 * 256;
/** A setting that holds more than this counts as changed in every frame. */
const MOST_OBJECTS = 10_000;

/** A stretch of work, such as one draw step, during which no picture is changed from outside. */
export type Pass = symbol;

let lastStamp = 0;

/** Notices writes to some memory, by keeping a copy of it. */
export class Watch {
  #pass: Pass | undefined;
  #version = 0;
  #stamp = ++lastStamp;
  readonly #items: Uint32Array | Uint8Array;
  readonly #copy: Uint32Array | Uint8Array;

  constructor(items: Uint32Array | Uint8Array) {
    this.#items = items;
    this.#copy = items.slice();
  }

  /** A number that nothing else has, and that changes with the memory or its `version`. */
  stamp(pass: Pass, version: number): number {
    if (pass !== this.#pass || version !== this.#version) this.#compare(pass, version);
    return this.#stamp;
  }

  #compare(pass: Pass, version: number): void {
    const items = this.#items;
    const copy = this.#copy;
    let isSame = version === this.#version;
    for (let at = 0; isSame && at < copy.length; at++) isSame = items[at] === copy[at];
    this.#pass = pass;
    if (isSame) return;
    copy.set(items);
    this.#version = version;
    this.#stamp = ++lastStamp;
  }
}

const watches = new WeakMap<object, Watch>();

export function watchOf(watched: Bitmap | ArrayBufferView): Watch {
  const watch = watches.get(watched) ?? new Watch(memoryOf(watched));
  watches.set(watched, watch);
  return watch;
}

function memoryOf(watched: Bitmap | ArrayBufferView): Uint32Array | Uint8Array {
  if (watched instanceof Bitmap) return watched.words.length > MOST_PIXELS_COMPARED ? new Uint32Array() : watched.words;
  return new Uint8Array(watched.buffer, watched.byteOffset, watched.byteLength);
}

/**
 * Text that changes with whatever can be changed in place inside a value: a bitmap, `Cells`, a grid, a map, a typed
 * array or the fields of an instance. It is empty if the value holds no such thing.
 */
export function contentsOf(value: unknown, pass: Pass): string {
  if (typeof value !== 'object' || value === null) return '';
  let text = '';
  // A set's loop also visits what is added during it, and meets each object once.
  const objects = new Set<object>([value]);
  for (const object of objects) {
    if (objects.size > MOST_OBJECTS) return `@${++lastStamp}`;
    if (object instanceof Bitmap) text += `@${watchOf(object).stamp(pass, object.version)}`;
    else if (ArrayBuffer.isView(object)) text += `@${watchOf(object).stamp(pass, 0)}`;
    else {
      if (!['array', 'object'].includes(kindOf(object))) text += '@';
      // Up to the first such thing all is plain data, which the key spells out already.
      for (const item of itemsOf(object, text !== '')) {
        if (typeof item === 'object' && item !== null) objects.add(item);
        if (text !== '') text += `${keyOfItem(item)},`;
      }
    }
  }
  return text;
}

function itemsOf(object: object, withNames: boolean): unknown[] {
  if (object instanceof Map) return [...object].flat();
  if (object instanceof Set) return [...object];
  if (object instanceof Date) return [object.getTime()];
  return withNames ? Object.entries(object).flat() : Object.values(object);
}

function keyOfItem(item: unknown): string {
  const kind = kindOf(item);
  if (kind === 'array' || kind === 'object') return `${kind}${Object.keys(item as object).length}`;
  return kind === 'primitive' ? keyOf(item) : `#${identityOf(item as object)}`;
}
