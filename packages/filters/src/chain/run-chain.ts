import type { Rect } from '@ttycade/core';
import { Bitmap } from '@ttycade/render';
import { checkChain, type Filter } from './filter.ts';
import { runStep, type Step, stepOf } from './step.ts';

/** What comes out of a chain. */
export interface Filtered {
  readonly image: Bitmap;
  /** Where the source lies in the image. A sprite's anchor refers to this, so that an outline does not move it. */
  readonly body: Readonly<Rect>;
}

export function unfiltered(image: Bitmap): Filtered {
  return { image, body: { x: 0, y: 0, width: image.width, height: image.height } };
}

export function runChain({ image, body }: Filtered, steps: readonly Step[]): Filtered {
  for (const step of steps) {
    const result = runStep(image, step);
    if (result instanceof Bitmap) {
      body = stretched(body, image, result);
      image = result;
    } else {
      body = { ...body, x: body.x - result.x, y: body.y - result.y };
      image = result.image;
    }
  }
  return { image, body };
}

function stretched({ x, y, width, height }: Rect, from: Bitmap, to: Bitmap): Rect {
  if (from.words.length === 0) return { x: 0, y: 0, width: to.width, height: to.height };
  const across = (length: number): number => (length * to.width) / from.width;
  const down = (length: number): number => (length * to.height) / from.height;
  return { x: across(x), y: down(y), width: across(width), height: down(height) };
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
  const steps = chain.map((filter) => stepOf(filter, { seconds, progress: 0 }));
  return runChain(unfiltered(image), steps).image.clone();
}
