/** The slowest usual default (X11). A shorter guess would make the first hold stutter. */
const ASSUMED_DELAY = 0.66;
const SHORTEST_DELAY = 0.15;
const LONGEST_DELAY = 1.1;
/** The slowest usual auto-repeat (macOS) is just quicker than this, and fingers are slower. */
const SLOWEST_INTERVAL = 0.1;
/** Keys closer than this came in one read, which says nothing about when they were struck. */
const SAME_READ = 0.004;
const JITTER = 0.04;
const INHUMAN_INTERVAL = 0.055;
const REPEATS_TO_LEARN = 3;
const QUICK_GAPS_TO_REPEAT = 4;

/** Tells auto-repeat from taps by the rhythm of the last key struck, and learns the keyboard's delay and rate. */
export class RepeatTiming {
  #delay: number | undefined;
  #interval: number | undefined;
  #key = '';
  #time = -Infinity;
  /** The gap before the last stroke, if it could be the delay before a first repeat. */
  #pause: number | undefined;
  #pauseFollowedPress = false;
  #quickGaps = 0;
  #repeats = 0;
  #repeatsBegan = 0;

  /** Seconds after a press by which a held key has repeated. */
  get firstWait(): number {
    return (this.#delay ?? ASSUMED_DELAY) + JITTER;
  }

  /** Seconds after a repeat by which a held key has repeated again, allowing for one that comes late. */
  get nextWait(): number {
    const interval = this.#interval ?? (this.#time - this.#repeatsBegan) / Math.max(1, this.#repeats);
    return 2 * Math.min(interval, SLOWEST_INTERVAL) + JITTER;
  }

  /** The longest gap between a first repeat and a second. */
  get secondWait(): number {
    return this.#interval === undefined ? SLOWEST_INTERVAL : this.#interval * 1.5 + 0.01;
  }

  /** Notes a stroke. It is `either` if it falls just when this keyboard is known to begin repeating. */
  classify(key: string, now: number): 'press' | 'repeat' | 'either' {
    const gap = key === this.#key ? now - this.#time : Infinity;
    this.#quickGaps = gap > INHUMAN_INTERVAL ? 0 : this.#quickGaps + Number(gap > SAME_READ);
    const begins = this.#pause !== undefined && gap > SAME_READ && gap <= this.secondWait;
    const repeats = this.#repeats > 0 ? gap <= this.nextWait : begins || this.#quickGaps >= QUICK_GAPS_TO_REPEAT;
    if (repeats && this.#repeats === 0) this.#repeatsBegan = this.#time;
    this.#key = key;
    this.#time = now;
    if (repeats) {
      this.#repeats++;
      this.#learn(now);
      return 'repeat';
    }
    // A pause amid repeats is a hiccup of the link, and must not be learnt as the delay.
    this.#pauseFollowedPress = this.#repeats === 0;
    this.#pause = gap >= SHORTEST_DELAY && gap <= LONGEST_DELAY ? gap : undefined;
    this.#repeats = 0;
    const due = this.#delay !== undefined && Math.abs(gap - this.#delay) <= JITTER;
    return due && this.#pauseFollowedPress ? 'either' : 'press';
  }

  /** Makes the next stroke a press, whatever its timing. What was learnt stays. */
  interrupt(): void {
    this.#key = '';
  }

  #learn(now: number): void {
    if (this.#repeats < REPEATS_TO_LEARN) return;
    this.#interval = Math.min((now - this.#repeatsBegan) / this.#repeats, SLOWEST_INTERVAL);
    if (this.#pause !== undefined && this.#pauseFollowedPress) this.#delay = this.#pause;
  }
}
