import type { InputEvent } from '@ttycade/core';
import type { Surface } from '@ttycade/render';

// What a host hands to the loop. Saves and sound go straight to the session, when it is made.

export interface Clock {
  /** In seconds. It never goes back. */
  now(): number;
  /** Gives a function that cancels the call. */
  after(seconds: number, call: () => void): () => void;
}

/** One player's screen and input. */
export interface Display {
  /** Whether key releases are real. */
  readonly releases: boolean;
  /** True while earlier frames are still on their way. */
  readonly busy: boolean;
  /** Starts afresh, and gives a blank surface of the screen's present size. */
  reset(): Surface;
  /** Shows what is on that surface, and tells whether the picture changed. */
  flush(): boolean;
  /** `onChange` is for a new size, new abilities or a lost picture. Gives a function that stops the listening. */
  listen(onInput: (event: InputEvent) => void, onChange: (wasAway: boolean) => void): () => void;
}
