import type { Entity, World } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { DefinedFilter } from '../chain/defined-filter.ts';
import type { Filter } from '../chain/filter.ts';
import { canChangeInPlace, identityOf } from '../chain/keys.ts';
import { keyOfSteps, resultOf } from '../chain/results.ts';
import { type Filtered, runChain, unfiltered } from '../chain/run-chain.ts';
import { type Step, stepOf } from '../chain/step.ts';
import { type Pass, watchOf } from '../chain/watch.ts';
import { flip } from '../stock/geometry.ts';
import { ageOf } from './timing.ts';

const NOTHING = new Bitmap(0, 0);
const START = { seconds: 0, progress: 0 };
/** By `flipsOf`. A sprite is flipped before its chain, so that its shadow stays on the same side when it turns. */
const FLIPS = [[], [flip('horizontal')], [flip('vertical')], [flip('both')]].map((chain) =>
  chain.map((filter) => stepOf(filter, START)),
);

export const flipsOf = (flipX: boolean, flipY: boolean): number => (flipX ? 1 : 0) | (flipY ? 2 : 0);

const stampOf = (filter: Filter): number =>
  typeof filter === 'function' ? -identityOf(filter) : DefinedFilter.stampOf(filter);

const always = (): boolean => true;

/** One sprite's chain as it last was, and what came out of it. */
export class Pipeline implements Filtered {
  // The result is copied here so that drawing finds it beside what the check has just read.
  image = NOTHING;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  #stamps: readonly number[] = [];
  /** Whether the steps follow from the settings alone, and not from time or from what can be changed in place. */
  #isSteady = true;
  #flips = 0;
  #steps: readonly Step[] = [];
  #key = '';
  #source = NOTHING;
  #watch = watchOf(NOTHING);
  /** The stamp of the pixels that the result was made from, or 0 if it must be made again. */
  #madeFrom = 0;
  readonly #mayShare: (source: Bitmap, chain: readonly Filter[]) => boolean;

  /** `mayShare` tells whether a result may come from, and go to, the cache that all sprites use. */
  constructor(mayShare: (source: Bitmap, chain: readonly Filter[]) => boolean = always) {
    this.#mayShare = mayShare;
  }

  /** This runs for each filtered sprite in each frame, so an unchanged one costs a few comparisons. */
  run(world: World, entity: Entity, source: Bitmap, flips: number, chain: readonly Filter[], pass: Pass): Filtered {
    if (!this.#isSteady || flips !== this.#flips || !this.#holds(chain)) this.#plan(world, entity, flips, chain, pass);
    if (source !== this.#source) {
      this.#source = source;
      this.#watch = watchOf(source);
    }
    const stamp = this.#watch.stamp(pass, source.version);
    if (stamp !== this.#madeFrom) this.#make(stamp, chain);
    return this;
  }

  #make(stamp: number, chain: readonly Filter[]): void {
    const [source, steps] = [this.#source, this.#steps];
    const isShared = steps.length > 0 && this.#mayShare(source, chain);
    Object.assign(
      this,
      isShared ? resultOf(source, steps, `${stamp}:${this.#key}`) : runChain(unfiltered(source), steps),
    );
    this.#madeFrom = stamp;
  }

  #holds(chain: readonly Filter[]): boolean {
    const stamps = this.#stamps;
    if (chain.length !== stamps.length) return false;
    for (let index = 0; index < stamps.length; index++) if (stampOf(chain[index]) !== stamps[index]) return false;
    return true;
  }

  #plan(world: World, entity: Entity, flips: number, chain: readonly Filter[], pass: Pass): void {
    this.#steps = [...FLIPS[flips], ...chain.map((filter) => stepOf(filter, ageOf(world, entity, filter)))];
    const key = keyOfSteps(this.#steps, pass);
    if (key !== this.#key) this.#madeFrom = 0;
    this.#key = key;
    this.#flips = flips;
    if (this.#holds(chain)) return;
    this.#stamps = chain.map(stampOf);
    this.#isSteady = !this.#steps.some(({ kind, settings }) => kind.moment || canChangeInPlace(settings));
  }
}
