import type { Playable } from '../session/playable.ts';
import { Wrapper } from '../session/wrapper.ts';
import { CHECK_LENGTH, checkOf, type Recording } from './format.ts';

/** A replay has left the course of its recording. */
export class Drift extends Error {
  override name = 'Drift';

  constructor(tick: number, ticks: number) {
    super(
      `The replay drifted from the recording at tick ${tick} of ${ticks}. Either the game has changed, or it ` +
        'depends on more than its seed and input: Math.random(), the clock, or a draw step that changes the world.',
    );
  }
}

/** Gives a game a recording's input in place of the player's. Whoever drives it stops at the recording's last tick. */
export class Replayer extends Wrapper {
  readonly #recording: Recording;
  readonly #digest: () => number;

  constructor(inner: Playable, recording: Recording, digest: () => number) {
    super(inner);
    this.#recording = recording;
    this.#digest = digest;
    this.#check();
  }

  override tick(): void {
    super.tick(this.#recording.input.get(this.ticks + 1) ?? []);
    this.#check();
  }

  /** The recording may end because its last frame crashed, so that frame is never dropped. */
  override quit(status: number): void {
    this.draw();
    super.quit(status);
  }

  #check(): void {
    const { checks, ticks } = this.#recording;
    const recorded = checks.slice(this.ticks * CHECK_LENGTH, (this.ticks + 1) * CHECK_LENGTH);
    const quitEarly = this.exitStatus !== undefined && this.ticks < ticks;
    if (quitEarly || (recorded && recorded !== checkOf(this.#digest()))) throw new Drift(this.ticks, ticks);
  }
}
