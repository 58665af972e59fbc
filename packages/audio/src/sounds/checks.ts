import { quote } from '@ttycade/core';

/** In seconds. */
export const LONGEST_SOUND = 600;

export function checkRange(what: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  const shown = typeof value === 'number' ? value : quote(value);
  throw new Error(`${what} must be a number from ${least} to ${most}, but it is ${shown}.`);
}
