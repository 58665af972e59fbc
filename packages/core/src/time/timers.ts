import { checkCallback } from '../errors/unfinished.ts';
import type { Stoppable } from './stoppable.ts';
import { checkDuration, checkInterval, checkRepeats, TIME_TOLERANCE } from './time.ts';

/**
 * Callbacks on the scene's clock. They end with the scene. A wait of `Infinity` never ends.
 *
 * @example
 * timers.after(2, () => world.despawn(shield));
 */
export interface Timers {
  after(seconds: number, callback: () => void): Stoppable;
  every(seconds: number, callback: () => void): Stoppable;
}

interface Timer {
  due: number;
  readonly interval?: number;
  readonly callback: () => void;
}

export class SceneTimers implements Timers {
  readonly #timers = new Set<Timer>();
  #now = 0;

  after(seconds: number, callback: () => void): Stoppable {
    return this.#start({ due: this.#now + checkDuration('The wait of timers.after()', seconds), callback });
  }

  every(seconds: number, callback: () => void): Stoppable {
    const interval = checkInterval('The interval of timers.every()', seconds);
    return this.#start({ due: this.#now + interval, interval, callback });
  }

  advance(seconds: number): void {
    this.#now += seconds;
    const due: Timer[] = [];
    for (const timer of this.#timers) if (this.#isDue(timer)) due.push(timer);
    for (const timer of due.sort((a, b) => a.due - b.due)) {
      for (let count = 1; this.#timers.has(timer) && this.#isDue(timer); count++) {
        checkRepeats('A timer', count);
        if (timer.interval) timer.due += timer.interval;
        else this.#timers.delete(timer);
        checkCallback("A timer's callback", timer.callback, timer.callback());
      }
    }
  }

  #isDue({ due }: Timer): boolean {
    return due <= this.#now + TIME_TOLERANCE;
  }

  #start(timer: Timer): Stoppable {
    if (timer.due !== Number.POSITIVE_INFINITY) this.#timers.add(timer);
    return { stop: () => void this.#timers.delete(timer) };
  }
}
