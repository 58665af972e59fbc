import type { World } from '@ttycade/core';
import { Declared } from '../chain/declared.ts';
import type { Filter } from '../chain/filter.ts';
import { type Step, stepOf } from '../chain/step.ts';
import { type FilterTarget, Timing } from './timing.ts';

/** After this many seconds with no frame, what a one-frame filter had to say is old news. */
const LONGEST_WAIT = 0.5;

interface Glimpse {
  readonly filter: Filter;
  readonly added: number;
  /** Whether the tick that added it is over, so that it has left its chain. */
  late: boolean;
  drawn: boolean;
}

/**
 * One-frame filters that are owed to the player. This is kept outside the world because it depends on which frames
 * were drawn: no system may read it.
 */
const owed = new WeakMap<World, Map<FilterTarget, Map<unknown, Glimpse>>>();

// One of each kind, or a highlight that is added every tick would pile up between frames.
const slotOf = (filter: Filter): unknown => (filter instanceof Declared ? Declared.stateOf(filter).kind : filter.name);

export function oweGlimpse(world: World, target: FilterTarget, filter: Filter): void {
  const targets = owed.get(world) ?? new Map();
  const glimpses: Map<unknown, Glimpse> = targets.get(target) ?? new Map();
  owed.set(world, targets.set(target, glimpses));
  glimpses.set(slotOf(filter), { filter, added: world.resource(Timing).now, late: false, drawn: false });
}

export function forgetGlimpse(world: World, target: FilterTarget, filter: Filter): void {
  owed.get(world)?.get(target)?.delete(slotOf(filter));
}

export function ageGlimpses({ world }: { world: World }): void {
  const targets = owed.get(world);
  const { now } = world.resource(Timing);
  for (const [target, glimpses] of targets ?? []) {
    for (const [slot, glimpse] of glimpses) {
      glimpse.late = true;
      if (glimpse.drawn || now - glimpse.added > LONGEST_WAIT) glimpses.delete(slot);
    }
    if (glimpses.size === 0) targets?.delete(target);
  }
}

export function owesGlimpses(world: World): boolean {
  return (owed.get(world)?.size ?? 0) > 0;
}

/** For drawing only: counts a target's one-frame filters as seen, and gives those that came and went unseen. */
export function takeGlimpses(world: World, target: FilterTarget): Step[] {
  const glimpses = [...(owed.get(world)?.get(target)?.values() ?? [])];
  for (const glimpse of glimpses) glimpse.drawn = true;
  return glimpses.filter(({ late }) => late).map(({ filter }) => stepOf(filter, { seconds: 0, progress: 0 }));
}
