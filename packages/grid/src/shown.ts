import { quote } from '@ttycade/core';

/** For an error about a number: quotes show that it was given as something else, such as `"8"`. */
export function shown(value: unknown): string {
  return typeof value === 'number' || value === undefined ? String(value) : quote(value);
}
