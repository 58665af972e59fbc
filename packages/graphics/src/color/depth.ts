import { unknownName } from '@ttycade/core';

/** Every colour depth, richest first. */
export const COLOR_DEPTHS = ['truecolor', '256', '16', 'none'] as const;

/** How many colours the terminal shows. */
export type ColorDepth = (typeof COLOR_DEPTHS)[number];

/** Refuses an unknown depth. Plain JavaScript is likely to pass 256 and 16 as numbers, which will do. */
export function readDepth(color: ColorDepth): ColorDepth {
  const depth = COLOR_DEPTHS.find((name) => name === String(color));
  if (!depth) throw new Error(unknownName('colour depth', color, COLOR_DEPTHS));
  return depth;
}
