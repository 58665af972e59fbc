import type { World } from '@ttycade/core';
import { type Filter, kindOfFilter } from '../chain/filter.ts';
import { flash } from '../stock/colors.ts';
import { blink } from '../stock/masks.ts';
import { shake } from '../stock/motion.ts';
import { type FilterTarget, Timing } from './timing.ts';

const FLICKERS = [blink.kind, flash.kind, shake.kind];
/** In seconds. A colour or a mask that is added for longer shows a state, such as frozen or invisible, and not a hit. */
const LONGEST_HIT = 1;

/** A chain without its passing effects. A covered scene's time stands still, so they would last as long as the pause. */
export function lasting(world: World, target: FilterTarget, chain: readonly Filter[]): Filter[] {
  const spans = world.resource(Timing).spans.get(target);
  return chain.filter((filter) => {
    const kind = kindOfFilter(filter);
    if (kind && FLICKERS.includes(kind) && (filter as { frequency?: number }).frequency !== 0) return false;
    const seconds = spans?.get(filter)?.seconds ?? Number.POSITIVE_INFINITY;
    if (seconds === Number.POSITIVE_INFINITY) return true;
    if (typeof target !== 'number' || kind?.moment) return false;
    // A hero who is a giant for a while must not shrink behind a menu.
    return seconds > (kind?.color || kind?.mask ? LONGEST_HIT : 0);
  });
}
