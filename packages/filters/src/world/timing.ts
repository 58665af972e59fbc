import {
  type BaseContext,
  type BasePlayer,
  defineResource,
  type Entity,
  TIME_TOLERANCE,
  type World,
} from '@ttycade/core';
import type { Filter } from '../chain/filter.ts';
import type { Age } from '../chain/step.ts';
import { Filters, PlayerFilters, ScreenFilters } from './components.ts';

/** What has a chain: an entity, the scene's screen, or one player's screen. */
export type FilterTarget = Entity | 'screen' | BasePlayer;

export interface Span {
  readonly start: number;
  /** 0 for one frame, and infinite for a filter that stays. */
  readonly seconds: number;
}

/** After this many seconds with no frame, a one-frame filter is no longer worth showing. */
const LONGEST_WAIT = 0.5;

export const Timing = defineResource(
  'FilterTiming',
  {
    now: 0,
    /** When each filter from `filters.add` came and is to go. */
    spans: new Map<FilterTarget, Map<Filter, Span>>(),
    /** One-frame filters that no earlier tick's frame has shown. Drawing changes this, so no system may act on it. */
    oneFrame: new Map<FilterTarget, Map<unknown, { filter: Filter; start: number; drawn: boolean }>>(),
  },
  { looks: true },
);

export function chainOf(world: World, target: FilterTarget): Filter[] {
  if (target === 'screen') return world.resource(ScreenFilters).chain;
  if (typeof target === 'object') {
    const { chains } = world.resource(PlayerFilters);
    if (!chains.has(target)) chains.set(target, []);
    return chains.get(target) as Filter[];
  }
  return world.has(target, Filters) ? world.get(target, Filters).chain : [];
}

/** Filters that were not put in by `filters.add` run on the scene's clock, and so keep in step. */
export function ageOf(world: World, target: FilterTarget, filter: Filter): Age {
  const { now, spans } = world.resource(Timing);
  const span = spans.get(target)?.get(filter);
  if (!span) return { seconds: now, progress: 0 };
  const seconds = now - span.start;
  return { seconds, progress: span.seconds > 0 ? seconds / span.seconds : 0 };
}

export function expireFilters({ world, time }: BaseContext): void {
  const timing = world.resource(Timing);
  timing.now = time.elapsed;
  for (const [target, spans] of timing.spans) {
    const chain = chainOf(world, target);
    for (const [filter, { start, seconds }] of spans) {
      const index = chain.indexOf(filter);
      if (index >= 0 && timing.now - start + TIME_TOLERANCE < seconds) continue;
      if (index >= 0) chain.splice(index, 1);
      spans.delete(filter);
    }
    if (spans.size === 0) timing.spans.delete(target);
  }
  for (const [target, waiting] of timing.oneFrame) {
    for (const [slot, { start, drawn }] of waiting)
      if (drawn || timing.now - start > LONGEST_WAIT) waiting.delete(slot);
    if (waiting.size === 0) timing.oneFrame.delete(target);
  }
}
