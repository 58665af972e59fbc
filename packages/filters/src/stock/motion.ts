import { defineFilter } from '../chain/filter.ts';
import { isFlag, isNumber, isOneOf } from './checks.ts';
import { beats, build, hash, pixelAt } from './pixels.ts';

const AXES = ['horizontal', 'vertical'] as const;
const modulo = (value: number, length: number): number => ((value % length) + length) % length;

/**
 * Moves the image. With `wrap` it stays put and its pixels roll round inside it.
 * @example Filters([shift(0, -2)])
 */
export const shift = /* @__PURE__ */ defineFilter({
  name: 'shift',
  settings: (x: number = 0, y: number = 0, options: { wrap?: boolean } = {}) => ({
    x,
    y,
    wrap: false as boolean,
    ...options,
  }),
  checks: { x: isNumber, y: isNumber, wrap: isFlag },
  apply(image, settings) {
    const [across, down] = [Math.round(settings.x), Math.round(settings.y)];
    if (!settings.wrap) return { image, x: across, y: down };
    const { width, height } = image;
    return build(width, height, (x, y) => pixelAt(image, modulo(x - across, width), modulo(y - down, height)));
  },
});

/**
 * Jolts by up to `distance` pixels, `frequency` times a second. Added for a set time, it dies down.
 * @example filters.add('screen', shake(3), 0.4)
 */
export const shake = /* @__PURE__ */ defineFilter({
  name: 'shake',
  settings: (distance: number = 2, frequency: number = 30) => ({ distance, frequency }),
  checks: { distance: isNumber, frequency: isNumber },
  moment(seconds, { distance, frequency }, progress) {
    const beat = beats(seconds, frequency);
    // Each jolt goes to the other side, or a short shake could happen to stand still.
    const angle = beat * Math.PI + (hash(beat, 0, 0) - 0.5) * 2.4;
    const length = Math.ceil(Math.abs(distance) * (1 - progress));
    return { x: Math.round(Math.cos(angle) * length), y: Math.round(Math.sin(angle) * length) };
  },
  reach: ({ distance }) => distance,
  apply: (image, _, { x, y }) => ({ image, x, y }),
});

interface WaveOptions {
  /** Pixels from crest to crest. */
  length?: number;
  /** Cycles a second. */
  frequency?: number;
  /** The way that pixels move: `horizontal` slides rows, `vertical` slides columns. */
  axis?: (typeof AXES)[number];
}

/** Ripples by up to `distance` pixels. @example Filters([wave(1, { axis: 'vertical' })]) */
export const wave = /* @__PURE__ */ defineFilter({
  name: 'wave',
  settings: (distance: number = 1, options: WaveOptions = {}) => ({
    distance,
    length: 12,
    frequency: 1,
    axis: 'horizontal' as (typeof AXES)[number],
    ...options,
  }),
  checks: { distance: isNumber, length: isNumber, frequency: isNumber, axis: isOneOf(AXES) },
  // In 64 stages, so that every cycle can reuse the images of the first.
  moment: (seconds, { frequency }) => modulo(beats(seconds, frequency * 64), 64) / 64,
  reach: ({ distance }) => distance,
  apply(image, { distance, length, axis }, turn) {
    const margin = Math.round(Math.abs(distance));
    const isAcross = axis === 'horizontal';
    const offsets = Array.from({ length: isAcross ? image.height : image.width }, (_, line) => {
      const sway = distance * Math.sin(2 * Math.PI * (line / length - turn)) || 0;
      return margin + Math.sign(sway) * Math.round(Math.abs(sway));
    });
    const rippled = isAcross
      ? build(image.width + 2 * margin, image.height, (x, y) => pixelAt(image, x - offsets[y], y))
      : build(image.width, image.height + 2 * margin, (x, y) => pixelAt(image, x, y - offsets[x]));
    return { image: rippled, x: isAcross ? -margin : 0, y: isAcross ? 0 : -margin };
  },
});
