import { quote } from '@ttycade/core';
import type { Color } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import { checkChain, type Filter } from '../chain/filter.ts';
import { stepOf } from '../chain/step.ts';
import { tint } from '../stock/colors.ts';
import { type Direction, dissolve, iris, wipe } from '../stock/masks.ts';
import { filterSurface } from './filter-surface.ts';

/**
 * How a scene comes into view.
 *
 * @example
 * const develop: Transition = { seconds: 1, chain: (progress) => [grayscale(1 - progress)] };
 */
export interface Transition {
  readonly seconds: number;
  /** The new scene's screen filters as `progress` goes from 0 to 1. Where a mask erases it, the old picture shows. */
  readonly chain: (progress: number) => readonly Filter[];
}

const smooth = (progress: number): number => progress * progress * (3 - 2 * progress);

/**
 * The stock transitions.
 *
 * @example
 * const play = defineScene({ transition: transitions.fade(0.5, 'white') });
 */
export const transitions = {
  /** The old picture sinks into a colour, and the new one rises out of it. */
  fade: (seconds = 0.5, color: Color = 'black'): Transition => ({
    seconds,
    chain: (progress) => (progress < 0.5 ? [wipe(1), tint(color, 2 * progress)] : [tint(color, 2 - 2 * progress)]),
  }),
  /** The new picture takes over pixel by pixel. */
  dissolve: (seconds = 0.5): Transition => ({ seconds, chain: (progress) => [dissolve(1 - progress)] }),
  /** An edge travels over the screen with the new picture behind it. */
  wipe: (seconds = 0.5, direction: Direction = 'right'): Transition => {
    const opposite = ({ right: 'left', left: 'right', down: 'up', up: 'down' } as const)[direction] ?? direction;
    return { seconds, chain: (progress) => [wipe(1 - smooth(progress), opposite)] };
  },
  /** The new picture opens in a circle from the middle. */
  iris: (seconds = 0.5): Transition => ({ seconds, chain: (progress) => [iris(1 - smooth(progress))] }),
};

export function checkTransition(transition: Transition): void {
  if (typeof transition?.chain !== 'function') {
    throw new Error(
      'A transition is a call such as transitions.fade(), or an object with seconds and a chain function.',
    );
  }
  if (!(Number.isFinite(transition.seconds) && transition.seconds >= 0)) {
    throw new Error(`A transition lasts 0 or more seconds, not ${quote(transition.seconds)}. The seconds come first.`);
  }
  checkChain(transition.chain(0));
}

/** Turns the new scene's picture into that of the transition after some seconds. */
export function drawTransition(transition: Transition, seconds: number, screen: Surface, old: Surface): void {
  const progress = seconds / transition.seconds;
  const steps = transition.chain(progress).map((filter) => stepOf(filter, { seconds, progress }));
  filterSurface(screen, steps, old);
}
