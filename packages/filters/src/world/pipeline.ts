import type { Entity, World } from '@ttycade/core';
import type { Bitmap } from '@ttycade/render';
import { Declared, type State } from '../chain/declared.ts';
import type { Filter } from '../chain/filter.ts';
import { holdsBitmap } from '../chain/keys.ts';
import { keyOfSteps, resultOf } from '../chain/results.ts';
import type { Filtered } from '../chain/run-chain.ts';
import { type Step, stepOf } from '../chain/step.ts';
import { flip } from '../stock/geometry.ts';
import { ageOf } from './timing.ts';

const START = { seconds: 0, progress: 0 };
/** By `flipsOf`. A sprite is flipped before its chain, so that its shadow stays on the same side when it turns. */
const FLIPS = [[], [flip('horizontal')], [flip('vertical')], [flip('both')]].map((chain) =>
  chain.map((filter) => stepOf(filter, START)),
);

export const flipsOf = (flipX: boolean, flipY: boolean): number => (flipX ? 1 : 0) | (flipY ? 2 : 0);

/** One sprite's chain as it last was, and what came out of it. */
export class Pipeline {
  #filters: readonly Filter[] = [];
  #states: readonly State[] = [];
  #revisions = -1;
  /** Whether the steps follow from the settings alone, and not from time. */
  #isSteady = false;
  #flips = 0;
  #steps: readonly Step[] = [];
  #key = '';
  #source: Bitmap | undefined;
  #version = 0;
  #result: Filtered | undefined;

  /** This runs for each filtered sprite in each frame, so an unchanged one costs a few comparisons. */
  run(world: World, entity: Entity, source: Bitmap, flips: number, chain: readonly Filter[]): Filtered {
    if (!this.#isSteady || flips !== this.#flips || !this.#holds(chain)) this.#plan(world, entity, flips, chain);
    if (this.#result && source === this.#source && source.version === this.#version) return this.#result;
    this.#result = resultOf(source, this.#steps, this.#key);
    this.#source = source;
    this.#version = source.version;
    return this.#result;
  }

  #holds(chain: readonly Filter[]): boolean {
    const filters = this.#filters;
    if (chain.length !== filters.length) return false;
    for (let index = 0; index < chain.length; index++) if (chain[index] !== filters[index]) return false;
    return this.#sumRevisions() === this.#revisions;
  }

  #sumRevisions(): number {
    const states = this.#states;
    let sum = 0;
    for (let index = 0; index < states.length; index++) sum += states[index].revision;
    return sum;
  }

  #plan(world: World, entity: Entity, flips: number, chain: readonly Filter[]): void {
    this.#steps = [...FLIPS[flips], ...chain.map((filter) => stepOf(filter, ageOf(world, entity, filter)))];
    const key = keyOfSteps(this.#steps);
    if (key !== this.#key) this.#result = undefined;
    this.#key = key;
    this.#flips = flips;
    if (this.#holds(chain)) return;
    this.#filters = [...chain];
    this.#states = chain.filter((filter) => filter instanceof Declared).map(Declared.stateOf);
    this.#revisions = this.#sumRevisions();
    this.#isSteady = !this.#states.some(({ kind, settings }) => kind.moment || holdsBitmap(settings));
  }
}
