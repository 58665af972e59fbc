import type { SoundOutput } from '@ttycade/audio';
import type { Session } from '@ttycade/engine';

/** Lends the speaker to one session at a time, so that re-runs and still pictures are silent. */
export class LiveSound {
  readonly #speaker: SoundOutput | undefined;
  #heard: Session | undefined;

  constructor(speaker: SoundOutput | undefined) {
    this.#speaker = speaker;
  }

  follow(live: Session | undefined): void {
    if (live !== this.#heard) this.#heard?.soundtrack.connect(undefined);
    live?.soundtrack.connect(this.#speaker);
    this.#heard = live;
  }
}
