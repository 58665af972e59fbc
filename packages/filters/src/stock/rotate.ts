import type { Vector } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import type { PlacedImage } from '../chain/defined-filter.ts';
import { defineFilter } from '../chain/filter.ts';
import { isNumber } from './checks.ts';
import { build, pixelAt } from './pixels.ts';

/** In larger images, single pixels matter too little to be worth the time. */
const MOST_PIXELS_SMOOTHED = 48 * 48;
const NEARLY = 1e-6;

type Size = Pick<Bitmap, 'width' | 'height'>;

/** Doubles the size by the Scale2x rule, which turns stairs into slopes and adds no colour. */
function doubled(image: Bitmap): Bitmap {
  return build(image.width * 2, image.height * 2, (column, row) => {
    const [x, y] = [column >> 1, row >> 1];
    const [across, down] = [column & 1 ? 1 : -1, row & 1 ? 1 : -1];
    const beside = pixelAt(image, x + across, y);
    const isSlope =
      beside === pixelAt(image, x, y + down) &&
      beside !== pixelAt(image, x - across, y) &&
      beside !== pixelAt(image, x, y - down);
    return isSlope ? beside : pixelAt(image, x, y);
  });
}

/** Whether a pixel is a detail of its own, such as an eye: none of the eight round it has its colour. */
function isLone(image: Bitmap, x: number, y: number): boolean {
  const pixel = pixelAt(image, x, y);
  let alike = 0;
  for (let row = y - 1; row <= y + 1; row++) {
    for (let column = x - 1; column <= x + 1; column++) if (pixelAt(image, column, row) === pixel) alike++;
  }
  return alike === 1 && pixel >>> 24 !== 0;
}

/** Where the middle of a pixel lands in a bitmap that is turned about its middle. */
function mapping(from: Size, to: Size, angle: number): (x: number, y: number) => Vector {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (column, row) => {
    const x = column + 0.5 - from.width / 2;
    const y = row + 0.5 - from.height / 2;
    return { x: x * cos - y * sin + to.width / 2, y: x * sin + y * cos + to.height / 2 };
  };
}

function sampled(image: Bitmap, size: Size, angle: number): Bitmap {
  const back = mapping(size, image, -angle);
  return build(size.width, size.height, (column, row) => {
    const { x, y } = back(column, row);
    return pixelAt(image, Math.floor(x), Math.floor(y));
  });
}

/** Samples a smoothed enlargement, for a clean edge, then puts back the lone pixels that this has missed. */
function sampledAsArt(image: Bitmap, size: Size, angle: number): Bitmap {
  const fine = doubled(doubled(image));
  const [back, forth] = [mapping(size, image, -angle), mapping(image, size, angle)];
  const shown = new Set<number>();
  const result = build(size.width, size.height, (column, row) => {
    const { x, y } = back(column, row);
    const pixel = pixelAt(fine, Math.floor(x * 4), Math.floor(y * 4));
    const [left, top] = [Math.floor(x), Math.floor(y)];
    if (pixel !== 0 && pixel === pixelAt(image, left, top)) shown.add(top * image.width + left);
    return pixel;
  });
  for (let row = 0; row < image.height; row++) {
    for (let column = 0; column < image.width; column++) {
      if (shown.has(row * image.width + column) || !isLone(image, column, row)) continue;
      const { x, y } = forth(column, row);
      result.set(x, y, image.get(column, row));
    }
  }
  return result;
}

function turned(image: Bitmap, angle: number): PlacedImage {
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const isSquare = cos * sin < NEARLY;
  const fit = (along: number, other: number): number => {
    const length = along * cos + other * sin;
    // The same margin on both sides keeps the middle from wobbling as the angle changes.
    return isSquare ? Math.round(length) : along + 2 * Math.ceil((length - along - 1) / 2);
  };
  const size = { width: fit(image.width, image.height), height: fit(image.height, image.width) };
  const sample = isSquare || image.words.length > MOST_PIXELS_SMOOTHED ? sampled : sampledAsArt;
  const [x, y] = [Math.trunc((image.width - size.width) / 2), Math.trunc((image.height - size.height) / 2)];
  return { image: sample(image, size, angle), x, y };
}

/**
 * Turns the image about its middle, in radians clockwise. Quarter turns are exact.
 * @example filters.get(bird, rotate).angle = velocity.y / 100;
 */
export const rotate = /* @__PURE__ */ defineFilter({
  name: 'rotate',
  settings: (angle: number = 0) => ({ angle }),
  checks: { angle: isNumber },
  apply: (image, { angle }) => turned(image, angle),
});
