import type { Clock } from '@ttycade/engine';
import { after, now } from '@ttycade/terminal';
import { FPS } from './hosted-room.ts';

const STEP = 1 / FPS;

/**
 * Calls `pass` once a frame, for as long as it gives true. Its time moves in whole frames, so a late timer changes
 * nothing: each pass has the same ticks, and shows at once what they did with a key.
 */
export class Pacer implements Clock {
  readonly after = after;
  readonly #pass: () => boolean;
  #frame = 0;
  #isRunning = false;

  constructor(pass: () => boolean) {
    this.#pass = pass;
  }

  now(): number {
    return this.#frame * STEP;
  }

  start(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.#frame = Math.max(this.#frame, Math.floor(now() / STEP));
    this.#wait();
  }

  #wait(): void {
    after(Math.max(0, this.now() + STEP - now()), () => {
      this.#frame = Math.max(this.#frame + 1, Math.floor(now() / STEP));
      this.#isRunning = this.#pass();
      if (this.#isRunning) this.#wait();
    });
  }
}
