import type { World } from '@ttycade/core';
import { type Filter, kindOfFilter } from '../chain/filter.ts';
import { flash } from '../stock/colors.ts';
import { blink } from '../stock/masks.ts';
import { shake } from '../stock/motion.ts';
import { type FilterTarget, Timing } from './timing.ts';

const FLICKERS = [blink.kind, flash.kind, shake.kind];

/** A chain without its passing effects. A covered scene's time stands still, so they would last as long as the pause. */
export function lasting(world: World, target: FilterTarget, chain: readonly Filter[]): Filter[] {
  const spans = world.resource(Timing).spans.get(target);
  return chain.filter((filter) => {
    const kind = kindOfFilter(filter);
    if (kind && FLICKERS.includes(kind)) return false;
    const seconds = spans?.get(filter)?.seconds ?? Number.POSITIVE_INFINITY;
    if (seconds === Number.POSITIVE_INFINITY) return true;
    // A hero who is a giant for ten seconds must not shrink behind a menu.
    const isShape = !(kind?.moment || kind?.color || kind?.mask);
    return isShape && seconds > 0 && target !== 'screen';
  });
}
