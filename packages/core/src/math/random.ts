import { warn } from '../errors/warnings.ts';

/**
 * Random numbers that follow from a seed. Use these and not `Math.random`, or a game cannot be replayed.
 *
 * @example
 * const x = random.int(0, view.width - 1);
 */
export interface Random {
  /** From `min` (0) up to but not including `max` (1). */
  float(min?: number, max?: number): number;
  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number;
  /** True with the given probability, from 0 to 1. */
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[];
}

const WARM_UP_ROUNDS = 15;

/** A random source of its own, for what must not disturb the game's: scenery made at load time, for one. */
export function createRandom(seed: number): Random {
  if (!Number.isFinite(Number(seed)))
    warn(`createRandom(${seed}) acts as createRandom(0). Give a whole number as the seed.`);
  const next = smallFastCounter(seed);
  const float = (min = 0, max = 1): number => {
    checkSpan('float', min, max);
    return min + next() * (max - min);
  };
  const int = (min: number, max: number): number => {
    const [low, high] = [Math.ceil(min), Math.floor(max)];
    if (!(low <= high)) throw new Error(`random.int(${min}, ${max}) has no whole number to give. Pass min, then max.`);
    checkSpan('int', min, max);
    return low + Math.floor(next() * (high - low + 1));
  };
  return {
    float,
    int,
    chance(probability) {
      if (Number.isNaN(probability)) warn('random.chance(NaN) is never true. Give a probability from 0 to 1.');
      return next() < probability;
    },
    pick(items) {
      if (items.length === 0) throw new Error('random.pick() was given an empty list. Check its length first.');
      return items[int(0, items.length - 1)];
    },
    shuffle(items) {
      const shuffled = [...items];
      for (let last = shuffled.length - 1; last > 0; last--) {
        const other = int(0, last);
        [shuffled[last], shuffled[other]] = [shuffled[other], shuffled[last]];
      }
      return shuffled;
    },
  };
}

function checkSpan(method: string, min: number, max: number): void {
  if (!Number.isFinite(max - min))
    warn(`random.${method}(${min}, ${max}) has no finite number to give. Give finite ends.`);
}

/** The sfc32 generator. Recordings depend on its exact sequence. */
function smallFastCounter(seed: number): () => number {
  let [a, b, c, counter] = [0, seed | 0, (seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / 2 ** 32;
  };
  for (let round = 0; round < WARM_UP_ROUNDS; round++) next();
  return next;
}
