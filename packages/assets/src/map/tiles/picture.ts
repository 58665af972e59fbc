import { type Vector, vec } from '@ttycade/core';
import { Bitmap, channels, rgb } from '@ttycade/graphics';
import { resize } from '../../image/resize.ts';
import type { Budget } from '../budget.ts';

/** What red, green, blue and alpha are multiplied by. */
export type Tint = readonly number[];
export const NO_TINT: Tint = [1, 1, 1, 1];

/** The diagonal flip, which swaps x and y, comes first. */
export interface Flips {
  readonly diagonal: boolean;
  readonly horizontal: boolean;
  readonly vertical: boolean;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Keeps a quarter turn from gaining a row, as its cosine is not quite 0. */
const TOLERANCE = 1e-6;

export function addTint(tint: Tint, color: string): Tint {
  const { red, green, blue, alpha } = channels(color);
  return [red / 255, green / 255, blue / 255, alpha].map((share, at) => share * tint[at]);
}

export function tinted(image: Bitmap, tint: Tint, budget: Budget): Bitmap {
  if (tint.every((share) => share === 1)) return image;
  budget.takePixels(image.width, image.height);
  return image.map((color) => {
    const { red, green, blue, alpha } = channels(color);
    return rgb(red * tint[0], green * tint[1], blue * tint[2], alpha * tint[3]);
  });
}

export function scaled(image: Bitmap, { width, height }: Size, budget: Budget): Bitmap {
  if (width !== image.width || height !== image.height) budget.takePixels(width, height);
  return resize(image, { width, height });
}

export function flipped(image: Bitmap, { diagonal, horizontal, vertical }: Flips, budget: Budget): Bitmap {
  if (!diagonal && !horizontal && !vertical) return image;
  const [width, height] = diagonal ? [image.height, image.width] : [image.width, image.height];
  return sampled(image, { width, height }, budget, (x, y) => {
    const [across, down] = [horizontal ? width - x : x, vertical ? height - y : y];
    return diagonal ? { x: down, y: across } : { x: across, y: down };
  });
}

/** Turned clockwise about its middle, in a bitmap that holds all of it. */
export function turned(image: Bitmap, radians: number, budget: Budget): Bitmap {
  if (radians === 0) return image;
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  const width = Math.ceil(image.width * cos + image.height * sin - TOLERANCE);
  const height = Math.ceil(image.width * sin + image.height * cos - TOLERANCE);
  const middle = { x: image.width / 2, y: image.height / 2 };
  return sampled(image, { width, height }, budget, (x, y) =>
    vec.add(middle, vec.rotate({ x: x - width / 2, y: y - height / 2 }, -radians)),
  );
}

/** A new bitmap. `sourceOf` is given the middle of each pixel, and says where in the image to take it from. */
function sampled(image: Bitmap, size: Size, budget: Budget, sourceOf: (x: number, y: number) => Vector): Bitmap {
  budget.takePixels(size.width, size.height);
  return new Bitmap(size.width, size.height).map((_, column, row) => {
    const { x, y } = sourceOf(column + 0.5, row + 0.5);
    return image.get(x, y);
  });
}
