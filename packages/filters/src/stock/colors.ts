import { clamp, lerp } from '@ttycade/core';
import { type Color, channels, luma, packPixel, rgb, toPixel } from '@ttycade/graphics';
import { defineFilter } from '../chain/filter.ts';
import { isFlag, isNumber } from './checks.ts';
import { beats } from './pixels.ts';

/** Part of the way from a colour to another, keeping its opacity. */
function toward(from: number, to: Color, amount: number): Color {
  const goal = channels(to);
  const share = clamp(amount, 0, 1) * goal.alpha;
  // Untouched colours are handed on as they are, so that the terminal's own stay its own.
  if (share === 0) return from;
  const old = channels(from);
  if (share === 1 && old.alpha === 1) return to;
  const red = lerp(old.red, goal.red, share);
  const green = lerp(old.green, goal.green, share);
  return rgb(red, green, lerp(old.blue, goal.blue, share), old.alpha);
}

function brightness(color: number): number {
  const { red, green, blue } = channels(color);
  return luma(packPixel(red, green, blue, 0));
}

/** The negative. @example Filters([invert()]) */
export const invert = /* @__PURE__ */ defineFilter({
  name: 'invert',
  settings: (amount: number = 1) => ({ amount }),
  checks: { amount: isNumber },
  color: (old, { amount }) => toward(old, ~old & 0xffffff, amount),
});

/** Moves colours toward black, by 0 to 1. @example Filters([darken(0.3)]) */
export const darken = /* @__PURE__ */ defineFilter({
  name: 'darken',
  settings: (amount: number = 0.5) => ({ amount }),
  checks: { amount: isNumber },
  color: (old, { amount }) => toward(old, 'black', amount),
});

/** Moves colours toward white, by 0 to 1. @example Filters([lighten(0.3)]) */
export const lighten = /* @__PURE__ */ defineFilter({
  name: 'lighten',
  settings: (amount: number = 0.5) => ({ amount }),
  checks: { amount: isNumber },
  color: (old, { amount }) => toward(old, 'white', amount),
});

/** Moves colours toward one, by 0 to 1. @example filters.add('screen', tint('midnightblue', 0.6)) */
export const tint = /* @__PURE__ */ defineFilter({
  name: 'tint',
  settings: (color: Color, amount: number = 0.5) => ({ color, amount }),
  checks: { color: channels, amount: isNumber },
  color: (old, { color, amount }) => toward(old, color, amount),
});

/** Drains the colour, by 0 to 1. @example Filters([grayscale()]) */
export const grayscale = /* @__PURE__ */ defineFilter({
  name: 'grayscale',
  settings: (amount: number = 1) => ({ amount }),
  checks: { amount: isNumber },
  color: (old, { amount }) => toward(old, Math.round(brightness(old)) * 0x010101, amount),
});

/**
 * White where the brightness (0 to 1) reaches `level`, black elsewhere. For a picture that is dark on light, such
 * as ink on paper, the flag makes the dark parts the lit ones.
 * @example applyFilters(scan, [threshold(0.6, { darkOnLight: true })])
 */
export const threshold = /* @__PURE__ */ defineFilter({
  name: 'threshold',
  settings: (level: number = 0.5, options: { darkOnLight?: boolean } = {}) => ({
    level,
    darkOnLight: false as boolean,
    ...options,
  }),
  checks: { level: isNumber, darkOnLight: isFlag },
  color: (old, { level, darkOnLight }) => toward(old, brightness(old) >= level * 255 !== darkOnLight ? 0xffffff : 0, 1),
});

/** Makes colours see-through: at 1 nothing is left. @example tweens.to(filters.add(ghost, fade(0)), { amount: 1 }, { seconds: 1 }) */
export const fade = /* @__PURE__ */ defineFilter({
  name: 'fade',
  settings: (amount: number = 0.5) => ({ amount }),
  checks: { amount: isNumber },
  color(old, { amount }) {
    const { red, green, blue, alpha } = channels(old);
    if (amount >= 1) return 'transparent';
    return amount > 0 ? rgb(red, green, blue, alpha * (1 - amount)) : old;
  },
});

/** One colour for the first half of each beat, `frequency` times a second. @example filters.add(boss, flash(), 0.1) */
export const flash = /* @__PURE__ */ defineFilter({
  name: 'flash',
  settings: (color: Color = 'white', frequency: number = 3) => ({ color, frequency }),
  checks: { color: channels, frequency: isNumber },
  moment: (seconds, { frequency }) => beats(seconds, 2 * frequency) % 2 === 0,
  color: (old, { color }, lit) => (lit ? toward(old, color, 1) : old),
});

type Swaps = Readonly<Record<string, Color>>;

// An object's keys are strings even when they were written as numbers.
const colorOfKey = (key: string): Color => (/^-?\d+$/.test(key) ? Number(key) : key);

/** Replaces exact colours, all at once. @example Filters([paletteSwap({ red: 'green', '#800000': 'darkgreen' })]) */
export const paletteSwap = /* @__PURE__ */ defineFilter({
  name: 'paletteSwap',
  settings: (swaps: Swaps) => ({ swaps }),
  checks: {
    swaps(swaps) {
      if (swaps?.constructor !== Object) throw new Error("it must be an object such as { red: 'green' }.");
      for (const [from, to] of Object.entries(swaps)) [colorOfKey(from), to].forEach(channels);
    },
  },
  color: (old, { swaps }) =>
    Object.entries(swaps).find(([from]) => toPixel(colorOfKey(from)) === toPixel(old))?.[1] ?? old,
});
