import type { Digest } from '@ttycade/core';
import type { Playable } from '../session/playable.ts';
import { Wrapper } from '../session/wrapper.ts';
import { Drift } from './drift.ts';
import { CHECK_LENGTH, checkOf, type Recording } from './format.ts';

/** Gives a game a recording's input in place of the player's. Whoever drives it stops at the recording's last tick. */
export class Replayer extends Wrapper {
  readonly #recording: Recording;
  readonly #digest: () => Digest;
  readonly #runtime: string;

  constructor(inner: Playable, recording: Recording, digest: () => Digest, runtime: string) {
    super(inner);
    this.#recording = recording;
    this.#digest = digest;
    this.#runtime = runtime;
    this.#check();
  }

  override tick(): void {
    super.tick(this.#recording.input.get(this.ticks + 1) ?? []);
    this.#check();
  }

  /** The recording may end because its last frame crashed, so that frame is never dropped. */
  override quit(status: number): void {
    if (this.isSeated(0)) this.draw();
    super.quit(status);
  }

  #check(): void {
    const { checks, ticks } = this.#recording;
    const recorded = checks.slice(this.ticks * CHECK_LENGTH, (this.ticks + 1) * CHECK_LENGTH);
    const quitEarly = this.exitStatus !== undefined && this.ticks < ticks;
    if (!recorded && !quitEarly) return;
    const digest = this.#digest();
    if (!quitEarly && recorded === checkOf(digest.whole)) return;
    throw new Drift(this.#recording, { tick: this.ticks, digest, runtime: this.#runtime });
  }
}
