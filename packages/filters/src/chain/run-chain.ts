import { quote, warn } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import type { StandIn } from '@ttycade/render';
import { checkChain, type Filter } from './filter.ts';
import { runStep, type Step, stepOf } from './step.ts';

/** What comes out of a chain: an image, and the rectangle in it where the source lies, which anchors refer to. */
export type Filtered = StandIn;

export function unfiltered(image: Bitmap): Filtered {
  return { image, x: 0, y: 0, width: image.width, height: image.height };
}

export function runChain(start: Filtered, steps: readonly Step[]): Filtered {
  return steps.reduce((last: Filtered, step) => {
    const result = runStep(last.image, step);
    if (result instanceof Bitmap) return stretched(last, result);
    return { image: result.image, x: last.x - result.x, y: last.y - result.y, width: last.width, height: last.height };
  }, start);
}

function stretched({ image: old, x, y, width, height }: Filtered, image: Bitmap): Filtered {
  if (image.width === old.width && image.height === old.height) return { image, x, y, width, height };
  if (old.words.length === 0) return unfiltered(image);
  const across = (length: number): number => (length * image.width) / old.width;
  const down = (length: number): number => (length * image.height) / old.height;
  return { image, x: across(x), y: down(y), width: across(width), height: down(height) };
}

/**
 * Runs a chain on a bitmap, with no game, and gives a new one. `seconds` is for filters that depend on time.
 *
 * @example
 * const print = applyFilters(photo, [scale(0.5), dither('atkinson')]);
 */
export function applyFilters(image: Bitmap, chain: readonly Filter[], seconds = 0): Bitmap {
  if (!(image instanceof Bitmap)) throw new Error('applyFilters() takes a Bitmap, then a list of filters.');
  checkChain(chain);
  if (!Number.isFinite(seconds)) warn(`applyFilters() takes a finite number of seconds, not ${quote(seconds)}.`);
  const steps = chain.map((filter) => stepOf(filter, { seconds, progress: 0 }));
  return runChain(unfiltered(image), steps).image.clone();
}
