import type { Bitmap } from '@ttycade/render';
import { defineFilter, type PlacedImage } from '../chain/filter.ts';
import { isNumber } from './checks.ts';
import { build, pixelAt } from './pixels.ts';

/** In larger images, single pixels matter too little to be worth the time. */
const MOST_PIXELS_SMOOTHED = 48 * 48;
const NEARLY = 1e-6;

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

function turned(image: Bitmap, angle: number): PlacedImage {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const isSquare = Math.abs(cos * sin) < NEARLY;
  const fit = (along: number, other: number): number => {
    const length = along * Math.abs(cos) + other * Math.abs(sin);
    // The same margin on both sides keeps the middle from wobbling as the angle changes.
    return isSquare ? Math.round(length) : along + 2 * Math.ceil((length - along - 1) / 2);
  };
  const [width, height] = [fit(image.width, image.height), fit(image.height, image.width)];
  const zoom = isSquare || image.words.length > MOST_PIXELS_SMOOTHED ? 1 : 4;
  const fine = zoom === 1 ? image : doubled(doubled(image));
  const result = build(width, height, (column, row) => {
    const [x, y] = [(column + 0.5 - width / 2) * zoom, (row + 0.5 - height / 2) * zoom];
    const across = x * cos + y * sin + fine.width / 2;
    return pixelAt(fine, Math.floor(across), Math.floor(y * cos - x * sin + fine.height / 2));
  });
  return { image: result, x: Math.trunc((image.width - width) / 2), y: Math.trunc((image.height - height) / 2) };
}

/**
 * Turns the image about its middle, in radians clockwise. Quarter turns are exact.
 * @example filters.get(bird, rotate).angle = velocity.y / 100;
 */
export const rotate = defineFilter({
  name: 'rotate',
  settings: (angle: number = 0) => ({ angle }),
  checks: { angle: isNumber },
  apply: (image, { angle }) => turned(image, angle),
});
