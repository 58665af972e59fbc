import { type BasePlayer, type Entity, quote, type World } from '@ttycade/core';
import { DefinedFilter } from '../chain/defined-filter.ts';
import { checkFilter, type Filter, type FilterKind } from '../chain/filter.ts';
import { Filters } from './components.ts';
import { keepUntilDrawn, slotOf } from './one-frame.ts';
import { chainOf, type FilterTarget, Timing } from './timing.ts';

/** One filter, or a kind such as `blink`. */
type Sought = Filter | FilterKind<never, unknown>;

/** Changes the chains of a scene. The target is an entity, or `'screen'`. */
export interface FilterControls {
  /**
   * Puts a filter at the end of a chain, for good, for some seconds, or for one `'frame'`, and gives it back.
   * Its time starts now, even if it was in the chain already.
   *
   * @example
   * filters.add(bird, flash(), 0.1);
   * filters.add('screen', shake(3), 0.4);
   */
  add<F extends Filter>(target: Entity | 'screen', filter: F, duration?: number | 'frame'): F;

  /**
   * The first filter of a kind in a chain, to read and write. Throws if there is none.
   *
   * @example
   * filters.get(bird, rotate).angle = 0.3;
   */
  get<S>(target: Entity | 'screen', kind: FilterKind<never, S>): DefinedFilter & S;

  /** Whether a chain holds this filter, or one of this kind. */
  has(target: Entity | 'screen', filter: Sought): boolean;

  /** Takes this filter, or all of this kind, out of a chain. */
  remove(target: Entity | 'screen', filter: Sought): void;
}

function matches(filter: Filter, sought: Sought): boolean {
  if (filter === sought) return true;
  return filter instanceof DefinedFilter && 'kind' in sought && DefinedFilter.stateOf(filter).kind === sought.kind;
}

function add(world: World, target: FilterTarget, filter: Filter, duration: number | 'frame'): void {
  checkFilter(filter);
  if (duration !== 'frame' && !(typeof duration === 'number' && duration >= 0)) {
    throw new Error(`A filter lasts 0 or more seconds, or one 'frame', but was given ${quote(duration)}.`);
  }
  if (typeof target === 'number' && !world.has(target, Filters)) world.add(target, Filters());
  const chain = chainOf(world, target);
  if (!chain.includes(filter)) chain.push(filter);
  const seconds = duration === 'frame' ? 0 : duration;
  const { now, spans } = world.resource(Timing);
  const needsClock = filter instanceof DefinedFilter && DefinedFilter.stateOf(filter).kind.moment !== undefined;
  if (!needsClock && seconds === Number.POSITIVE_INFINITY) spans.get(target)?.delete(filter);
  else spans.set(target, (spans.get(target) ?? new Map()).set(filter, { start: now, seconds }));
  if (seconds === 0) keepUntilDrawn(world, target, filter);
}

/** With a player, `'screen'` is theirs alone. */
export function filterControls(world: World, player?: BasePlayer): FilterControls {
  const resolve = (target: Entity | 'screen'): FilterTarget => {
    if (target === 'screen') return player ?? target;
    if (typeof target === 'number') return target;
    throw new Error("The first argument must be an entity or 'screen', as in filters.add('screen', flash(), 0.1).");
  };
  const chainAt = (target: Entity | 'screen'): Filter[] => chainOf(world, resolve(target));
  return {
    add(target, filter, duration = Number.POSITIVE_INFINITY) {
      add(world, resolve(target), filter, duration);
      return filter;
    },
    get<S>(target: Entity | 'screen', sought: FilterKind<never, S>) {
      if (!sought?.kind) throw new Error('filters.get() takes a kind of filter, uncalled: filters.get(bird, rotate).');
      const found = chainAt(target).find((filter) => matches(filter, sought));
      if (found) return found as DefinedFilter & S;
      const owner = target === 'screen' ? 'screen' : 'entity';
      throw new Error(`The ${owner} has no ${sought.kind.name} filter. Add one, or check filters.has() first.`);
    },
    has: (target, sought) => chainAt(target).some((filter) => matches(filter, sought)),
    remove(target, sought) {
      const chain = chainAt(target);
      for (const filter of chain.filter((filter) => matches(filter, sought))) {
        chain.splice(chain.indexOf(filter), 1);
        world.resource(Timing).oneFrame.get(resolve(target))?.delete(slotOf(filter));
      }
    },
  };
}
