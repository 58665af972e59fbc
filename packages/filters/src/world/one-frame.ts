import type { World } from '@ttycade/core';
import { DefinedFilter } from '../chain/defined-filter.ts';
import type { Filter } from '../chain/filter.ts';
import { type Step, stepOf } from '../chain/step.ts';
import { chainOf, type FilterTarget, Timing } from './timing.ts';

/** One is kept of each kind, or a highlight that is added every tick would pile up between frames. */
export const slotOf = (filter: Filter): unknown =>
  filter instanceof DefinedFilter ? DefinedFilter.stateOf(filter).kind : filter.name;

export function keepUntilDrawn(world: World, target: FilterTarget, filter: Filter): void {
  const { now, oneFrame } = world.resource(Timing);
  oneFrame.set(target, (oneFrame.get(target) ?? new Map()).set(slotOf(filter), { filter, start: now, drawn: false }));
}

/** Counts a target's one-frame filters as drawn, and gives those that left its chain before a frame could show them. */
export function missedSteps(world: World, target: FilterTarget): Step[] {
  const { oneFrame, spans } = world.resource(Timing);
  if (oneFrame.size === 0) return [];
  const waiting = [...(oneFrame.get(target)?.values() ?? [])];
  for (const entry of waiting) entry.drawn = true;
  // One that still has its span has not expired: the game itself took it out of the chain.
  const missed = waiting.filter(
    ({ filter }) => !spans.get(target)?.has(filter) && !chainOf(world, target).includes(filter),
  );
  return missed.map(({ filter }) => stepOf(filter, { seconds: 0, progress: 0 }));
}
