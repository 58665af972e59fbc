import type { Compressed, Samples } from '../sounds/sound.ts';
import { Decoding } from './decoding.ts';
import type { Decoder } from './layout.ts';

/** What is decoded before a sound starts. */
const LEAD_SECONDS = 0.2;
/** How many times as fast as it plays the rest is decoded. */
const PACE = 2;

/** Decodes files a little at a time, ahead of a mixer. */
export class DecodeAhead {
  /** With the time that each has reached. */
  readonly #unfinished = new Map<Decoding, number>();

  /** The start can be played at once. The rest is left to `advance`. */
  start(source: Compressed, decoder: Decoder): Samples {
    const decoding = new Decoding(source, decoder);
    if (decoding.advanceTo(LEAD_SECONDS)) this.#unfinished.set(decoding, LEAD_SECONDS);
    return decoding;
  }

  /** The mixer has gone on by this much. A clock would not do: it also runs during Ctrl+Z. */
  advance(playedSeconds: number): void {
    for (const [decoding, reached] of this.#unfinished) {
      const due = reached + playedSeconds * PACE;
      if (decoding.advanceTo(due)) this.#unfinished.set(decoding, due);
      else this.#unfinished.delete(decoding);
    }
  }
}
