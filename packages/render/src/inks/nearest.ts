import { ANSI_LOOKS, FIXED_PIXELS } from '@ttycade/graphics';

type Point = readonly [lightness: number, a: number, b: number];

const CACHE_BITS = 15;

function linear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** Oklab, in which distance follows what the eye sees. */
function oklab(pixel: number): Point {
  const red = linear(pixel & 255);
  const green = linear((pixel >> 8) & 255);
  const blue = linear((pixel >> 16) & 255);
  const long = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
  const medium = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
  const short = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
  return [
    0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
    0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
  ];
}

/** The 16 colours are all either vivid or grey, so plain distance turns every pastel grey. This keeps hue instead. */
function hueOrGrey(pixel: number): Point {
  const [lightness, a, b] = oklab(pixel);
  const chroma = Math.hypot(a, b);
  const scale = chroma >= (lightness < 0.4 ? 0.085 : 0.05) ? 0.35 / chroma : 0;
  // The power brings dark shades nearer to black than to the palette's one mid grey.
  return [lightness ** 1.7, a * scale, b * scale];
}

function search(points: Float64Array, [lightness, a, b]: Point): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let at = 0; at < points.length; at += 3) {
    const distance = (points[at] - lightness) ** 2 + (points[at + 1] - a) ** 2 + (points[at + 2] - b) ** 2;
    if (distance < least) {
      least = distance;
      best = at;
    }
  }
  return best / 3;
}

function matcher(
  palette: readonly number[],
  firstIndex: number,
  locate: (pixel: number) => Point,
): (pixel: number) => number {
  let points: Float64Array | undefined;
  // Each colour has one slot, which a newcomer takes over, so the cache never grows.
  const keys = new Int32Array(1 << CACHE_BITS);
  const answers = new Uint8Array(1 << CACHE_BITS);
  return (pixel) => {
    const slot = Math.imul(pixel, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (keys[slot] !== pixel) {
      points ??= Float64Array.from(palette.flatMap(locate));
      keys[slot] = pixel;
      answers[slot] = firstIndex + search(points, locate(pixel));
    }
    return answers[slot];
  };
}

/** The palette index, from 16 to 255, that looks most like an opaque pixel. */
export const nearestOf256 = matcher(FIXED_PIXELS, 16, oklab);

/** The palette index, from 0 to 15, that looks most like an opaque pixel. */
export const nearestOf16 = matcher(ANSI_LOOKS, 0, hueOrGrey);
