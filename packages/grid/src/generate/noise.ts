import type { Random } from '@ttycade/core';
import { createNoise2D } from 'simplex-noise';
import { checkRandom } from './rock.ts';

/**
 * Smooth hills and valleys from -1 to 1, about 1 apart. The same place always gives the same value.
 *
 * @example
 * const height = grid.noise(random);
 * const isWater = height(column / 12, row / 12) < -0.2;
 */
export function noise(random: Random): (x: number, y?: number) => number {
  checkRandom('grid.noise()', random);
  const simplex = createNoise2D(() => random.float());
  // Simplex noise is 0 at the origin, whatever the seed.
  const [left, top] = [random.float(0, 256), random.float(0, 256)];
  return (x, y = 0) => simplex(left + x, top + y);
}
