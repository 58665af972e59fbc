import { checkKeys, quote, type Vector } from '@ttycade/core';
import { alphaByte, type Bitmap, type Color, flatten, packPixel, toPixel } from '@ttycade/graphics';
import { defineFilter } from '../chain/filter.ts';

/** A round pool of light, placed in the pixels of the picture that is filtered. */
interface Lamp extends Readonly<Vector> {
  /** How far the light reaches. It is full for the first half of the way. */
  readonly radius: number;
  /** White unless given. */
  readonly color?: Color;
}

interface Lighting {
  readonly lamps: readonly Lamp[];
  readonly ambient: Color;
}

/** Gives what a pixel looks like at a place. */
type Shader = (pixel: number, x: number, y: number) => number;

/**
 * Darkens pixels and text to the `ambient` colour, except round each lamp.
 * @example filterScreen(context, [light([{ ...camera.toScreen(hero), radius: 20 }], '#223')])
 */
export const light = /* @__PURE__ */ defineFilter({
  name: 'light',
  settings: (lamps: readonly Lamp[] = [], ambient: Color = 'black') => ({ lamps, ambient }),
  checks: { lamps: checkLamps, ambient: toPixel },
  apply: (image, lighting) => shadePixels(image, shaderOf(lighting, 1)),
});

function checkLamps(lamps: readonly Lamp[]): void {
  if (!Array.isArray(lamps)) throw new Error('they must be a list, such as [{ x: 10, y: 10, radius: 8 }].');
  for (const lamp of lamps) {
    const wrong = (['x', 'y', 'radius'] as const).find((field) => !Number.isFinite(lamp?.[field]));
    if (wrong) throw new Error(`each needs a finite number as its ${wrong}, not ${quote(lamp?.[wrong])}.`);
    checkKeys('lamp field', lamp, ['x', 'y', 'radius', 'color']);
    toPixel(lamp.color ?? 'white');
  }
}

/** The share of red, green and blue that light of a colour lets show. */
function sharesOf(color: Color): { red: number; green: number; blue: number } {
  const pixel = flatten(toPixel(color));
  return { red: (pixel & 255) / 255, green: ((pixel >> 8) & 255) / 255, blue: ((pixel >> 16) & 255) / 255 };
}

export function shaderOf(lighting: object, pixelAspect: number): Shader {
  const { lamps, ambient } = lighting as Lighting;
  const least = sharesOf(ambient);
  const sources = lamps
    .filter(({ radius }) => radius > 0)
    .map(({ x, y, radius, color = 'white' }) => ({ x: Math.floor(x), y: Math.floor(y), radius, ...sharesOf(color) }));
  return (pixel, x, y) => {
    if (pixel >>> 24 === 0) return pixel;
    let { red, green, blue } = least;
    for (const source of sources) {
      const across = (x - source.x) / source.radius;
      const down = (y - source.y) / pixelAspect / source.radius;
      const squared = across * across + down * down;
      if (squared >= 1) continue;
      const near = Math.min(1, 2 - 2 * Math.sqrt(squared));
      const strength = near * near * (3 - 2 * near);
      red += strength * source.red;
      green += strength * source.green;
      blue += strength * source.blue;
    }
    // In full light, one of the terminal's own colours stays the terminal's.
    if (red >= 1 && green >= 1 && blue >= 1) return pixel;
    return packPixel(dim(pixel, red), dim(pixel >> 8, green), dim(pixel >> 16, blue), alphaByte(pixel >>> 24));
  };
}

function dim(lowByte: number, share: number): number {
  return Math.round((lowByte & 255) * Math.min(1, share));
}

/** In place. */
export function shadePixels(image: Bitmap, shade: Shader): Bitmap {
  const { words, width, height } = image;
  for (let y = 0, at = 0; y < height; y++) for (let x = 0; x < width; x++, at++) words[at] = shade(words[at] | 0, x, y);
  image.version++;
  return image;
}
