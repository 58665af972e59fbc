import { StateDigest } from '@ttycade/core';
import type { Session } from '../session/session.ts';

/** The engine's components and resources that only decide how things look. A game may change them and still replay. */
const LOOKS = ['Filters', 'ScreenFilters', 'FilterTiming', 'Swarms'];

/**
 * A function that gives a digest of a session's states up to now. Each takes in the one before, so that a difference
 * which one tick's short check misses is caught by the next. It may be asked more than once a tick.
 */
export function digester({ simulation }: Session): () => number {
  const state = new StateDigest(LOOKS);
  let [tick, digest] = [-1, 0];
  return () => {
    if (tick !== simulation.ticks) [tick, digest] = [simulation.ticks, state.of(simulation, digest)];
    return digest;
  };
}
