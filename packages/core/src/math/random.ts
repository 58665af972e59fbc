import { quote } from '../errors/messages.ts';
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

// Apart from `Random`, so that an object which a game wrote to stand in for one is still a `Random`.
/** The `random` of a context, and what `createRandom` gives. */
export interface SeededRandom extends Random {
  /**
   * One of the items, each as likely as its share of the weights.
   *
   * @example
   * const monster = random.weighted([['rat', 3], ['troll', 1]]);
   */
  weighted<const Choices extends readonly (readonly [unknown, number])[]>(choices: Choices): Choices[number][0];
  /**
   * Where the sequence stands, as plain data for a save. Assign it, or pass it to `createRandom`, to go on from there.
   *
   * @example
   * saves.get(Run).luck = random.state;
   */
  get state(): number[];
  set state(state: readonly number[]);
}

const WARM_UP_ROUNDS = 15;

/**
 * A random source of its own, for what must not disturb the game's: scenery made at load time, for one.
 * It starts from a seed, or goes on from the `state` of another.
 */
export function createRandom(seed: number | readonly number[]): SeededRandom {
  const words = Array.isArray(seed) ? Int32Array.from(checkState(seed)) : seeded(seed as number);
  const next = (): number => smallFastCounter(words);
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
    weighted(choices) {
      const total = totalWeight(choices);
      const drawn = next() * total;
      let sum = 0;
      for (const [item, weight] of choices) {
        sum += weight;
        // The second test is for weights so small that `drawn` rounds up to their total.
        if (drawn < sum || sum === total) return item;
      }
    },
    get state(): number[] {
      return [...words];
    },
    set state(state: readonly number[]) {
      words.set(checkState(state));
    },
  };
}

function checkSpan(method: string, min: number, max: number): void {
  if (!Number.isFinite(max - min))
    warn(`random.${method}(${min}, ${max}) has no finite number to give. Give finite ends.`);
}

function totalWeight(choices: readonly (readonly [unknown, number])[]): number {
  if (!Array.isArray(choices) || !choices.every(Array.isArray)) {
    throw new Error("random.weighted() takes a list of pairs, such as [['rat', 3], ['troll', 1]].");
  }
  let total = 0;
  for (const [index, [, weight]] of choices.entries()) {
    total += weight;
    if (weight >= 0 && Number.isFinite(total)) continue;
    throw new Error(`random.weighted() needs finite weights of 0 or more, but item ${index} has ${quote(weight)}.`);
  }
  if (total === 0) throw new Error('random.weighted() has nothing to pick. Give at least one item a weight above 0.');
  return total;
}

function checkState(state: readonly number[]): readonly number[] {
  if (Array.isArray(state) && state.length === 4 && state.every((word) => word === (word | 0))) return state;
  throw new Error(
    `A random state is the four whole numbers that random.state gave, not ${quote(JSON.stringify(state))}.`,
  );
}

function seeded(seed: number): Int32Array {
  if (!Number.isFinite(Number(seed)))
    warn(`createRandom(${seed}) acts as createRandom(0). Give a whole number as the seed.`);
  const words = Int32Array.of(0, seed, seed / 2 ** 32, 1);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) smallFastCounter(words);
  return words;
}

/** One step of the sfc32 generator. Recordings depend on its exact sequence, and saves on the order of its words. */
function smallFastCounter(words: Int32Array): number {
  const b = words[1];
  const c = words[2];
  const result = (words[0] + b + words[3]++) | 0;
  words[0] = b ^ (b >>> 9);
  words[1] = c + (c << 3);
  words[2] = ((c << 21) | (c >>> 11)) + result;
  return (result >>> 0) / 2 ** 32;
}
