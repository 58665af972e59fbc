import { now } from '@ttycade/terminal';

/** A token bucket: it allows a steady rate, and a burst of what some seconds would allow. */
export class Allowance {
  readonly #rate: number;
  readonly #most: number;
  #left: number;
  #time = now();

  constructor(rate: number, burstSeconds: number) {
    this.#rate = rate;
    this.#left = this.#most = rate * burstSeconds;
  }

  get isUnused(): boolean {
    return this.#refill() === this.#most;
  }

  take(amount = 1): boolean {
    if (this.#refill() < amount) return false;
    this.#left -= amount;
    return true;
  }

  #refill(): number {
    const time = now();
    this.#left = Math.min(this.#most, this.#left + (time - this.#time) * this.#rate);
    this.#time = time;
    return this.#left;
  }
}
