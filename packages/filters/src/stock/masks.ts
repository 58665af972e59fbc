import { defineFilter } from '../chain/filter.ts';
import { isNumber, isOneOf } from './checks.ts';
import { beats, hash } from './pixels.ts';

const DIRECTIONS = ['right', 'left', 'down', 'up'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Unseen for the first half of each beat, `frequency` times a second. @example filters.add(hero, blink(), 2) */
export const blink = /* @__PURE__ */ defineFilter({
  name: 'blink',
  settings: (frequency: number = 5) => ({ frequency }),
  checks: { frequency: isNumber },
  moment: (seconds, { frequency }) => beats(seconds, 2 * frequency) % 2 !== 0,
  mask: (_area, _settings, seen) => () => seen,
});

/** Erases a share (0 to 1) of the pixels, scattered in an order that `seed` picks. @example Filters([dissolve(0.3)]) */
export const dissolve = /* @__PURE__ */ defineFilter({
  name: 'dissolve',
  settings: (amount: number = 0.5, seed: number = 0) => ({ amount, seed }),
  checks: { amount: isNumber, seed: isNumber },
  mask:
    (_, { amount, seed }) =>
    (x, y) =>
      hash(x, y, seed) >= amount,
});

/** Erases a share (0 to 1) of the picture, with an edge that travels in a direction. @example Filters([wipe(0.5, 'down')]) */
export const wipe = /* @__PURE__ */ defineFilter({
  name: 'wipe',
  settings: (amount: number = 0.5, direction: Direction = 'right') => ({ amount, direction }),
  checks: { amount: isNumber, direction: isOneOf(DIRECTIONS) },
  mask({ width, height }, { amount, direction }) {
    const isAcross = direction === 'right' || direction === 'left';
    const isForward = direction === 'right' || direction === 'down';
    return (x, y) => {
      const along = isAcross ? (x + 0.5) / width : (y + 0.5) / height;
      return (isForward ? along : 1 - along) > amount;
    };
  },
});

/** Erases all but a circle in the middle, which closes as `amount` goes from 0 to 1. @example Filters([iris(0.4)]) */
export const iris = /* @__PURE__ */ defineFilter({
  name: 'iris',
  settings: (amount: number = 0.5) => ({ amount }),
  checks: { amount: isNumber },
  mask({ width, height, pixelAspect }, { amount }) {
    const radius = Math.max(0, 1 - amount) * Math.hypot(width / 2, height / pixelAspect / 2);
    return (x, y) => (x + 0.5 - width / 2) ** 2 + ((y + 0.5 - height / 2) / pixelAspect) ** 2 < radius ** 2;
  },
});
