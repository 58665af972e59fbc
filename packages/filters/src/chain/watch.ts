import type { Bitmap } from '@ttycade/graphics';

/** Comparing a larger bitmap in every frame would cost too much, so only its `version` tells of a change. */
export const MOST_PIXELS_COMPARED = 256 * 256;

/** A stretch of work, such as one draw step, during which no picture is changed from outside. */
export type Pass = symbol;

let lastStamp = 0;

/** Notices writes to a bitmap's pixels, by keeping a copy of them. */
export class Watch {
  #pass: Pass | undefined;
  #version = 0;
  #stamp = ++lastStamp;
  readonly #words: Uint32Array;
  readonly #copy: Uint32Array;

  constructor(words: Uint32Array) {
    this.#words = words;
    this.#copy = words.slice();
  }

  /** A number that nothing else has, and that changes with the pixels or their `version`. */
  stamp(pass: Pass, version: number): number {
    if (pass !== this.#pass || version !== this.#version) this.#compare(pass, version);
    return this.#stamp;
  }

  #compare(pass: Pass, version: number): void {
    const words = this.#words;
    const copy = this.#copy;
    let isSame = version === this.#version;
    for (let at = 0; isSame && at < copy.length; at++) isSame = words[at] === copy[at];
    this.#pass = pass;
    if (isSame) return;
    copy.set(words);
    this.#version = version;
    this.#stamp = ++lastStamp;
  }
}

const watches = new WeakMap<Bitmap, Watch>();

export function watchOf(image: Bitmap): Watch {
  const watch =
    watches.get(image) ?? new Watch(image.words.length > MOST_PIXELS_COMPARED ? new Uint32Array() : image.words);
  watches.set(image, watch);
  return watch;
}
