import type { Rect } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import { defineFilter } from '../chain/filter.ts';
import { isFlag, isNumber, isOneOf } from './checks.ts';
import { build, pixelAt } from './pixels.ts';

const AXES = ['horizontal', 'vertical', 'both'] as const;

/** Mirrors the image: `horizontal` swaps left and right. @example Filters([flip('vertical')]) */
export const flip = /* @__PURE__ */ defineFilter({
  name: 'flip',
  settings: (axis: (typeof AXES)[number] = 'horizontal') => ({ axis }),
  checks: { axis: isOneOf(AXES) },
  apply: (image, { axis }) =>
    build(image.width, image.height, (x, y) =>
      pixelAt(image, axis === 'vertical' ? x : image.width - 1 - x, axis === 'horizontal' ? y : image.height - 1 - y),
    ),
});

/** Swaps rows and columns. @example Filters([transpose()]) */
export const transpose = /* @__PURE__ */ defineFilter({
  name: 'transpose',
  settings: () => ({}),
  apply: (image) => build(image.height, image.width, (x, y) => pixelAt(image, y, x)),
});

/** Keeps a rectangle of the image, where it was. @example Filters([crop({ x: 0, y: 0, width: health, height: 2 })]) */
export const crop = /* @__PURE__ */ defineFilter({
  name: 'crop',
  settings: (area: Rect) => ({ x: area?.x, y: area?.y, width: area?.width, height: area?.height }),
  checks: { x: isNumber, y: isNumber, width: isNumber, height: isNumber },
  apply(image, { x, y, width, height }) {
    const part = image.crop({ x, y, width: Math.max(0, width), height: Math.max(0, height) });
    return { image: part, x: Math.floor(x), y: Math.floor(y) };
  },
});

/** The mean of the pixels that a rectangle touches, each weighed by its opacity and the part of it inside. */
function mean({ data, width }: Bitmap, left: number, top: number, right: number, bottom: number): number {
  let [red, green, blue, total] = [0, 0, 0, 0];
  for (let y = Math.floor(top); y < bottom; y++) {
    for (let x = Math.floor(left); x < right; x++) {
      const at = (y * width + x) * 4;
      const inside = (Math.min(x + 1, right) - Math.max(x, left)) * (Math.min(y + 1, bottom) - Math.max(y, top));
      const weight = inside * data[at + 3];
      red += data[at] * weight;
      green += data[at + 1] * weight;
      blue += data[at + 2] * weight;
      total += weight;
    }
  }
  const alpha = Math.round(total / ((right - left) * (bottom - top)));
  return Math.round(red / total) | (Math.round(green / total) << 8) | (Math.round(blue / total) << 16) | (alpha << 24);
}

/**
 * Resizes about the sprite's anchor. Pixels stay sharp unless `smooth`, which suits a photograph that shrinks.
 * @example Filters([scale(2)])
 */
export const scale = /* @__PURE__ */ defineFilter({
  name: 'scale',
  settings: (x: number = 2, y: number = x, options: { smooth?: boolean } = {}) => ({
    x,
    y,
    smooth: false as boolean,
    ...options,
  }),
  checks: { x: isNumber, y: isNumber, smooth: isFlag },
  apply(image, settings) {
    // An easing may overshoot below zero.
    const width = Math.max(0, Math.round(image.width * settings.x));
    const height = Math.max(0, Math.round(image.height * settings.y));
    const across = (x: number): number => (x * image.width) / width;
    const down = (y: number): number => (y * image.height) / height;
    return settings.smooth
      ? build(width, height, (x, y) => mean(image, across(x), down(y), across(x + 1), down(y + 1)))
      : build(width, height, (x, y) => pixelAt(image, Math.floor(across(x + 0.5)), Math.floor(down(y + 0.5))));
  },
});
