import { ANSI_LOOKS, ANSI_PIXELS } from './palette.ts';
import { type Color, toPixel } from './parse.ts';
import { alphaByte, PALETTE_ALPHA, packPixel, swapLayout } from './pixel.ts';

const clamp = (value: number, most: number): number => (value > 0 ? Math.min(value, most) : 0);
const byte = (value: number): number => Math.round(clamp(value, 255));

/**
 * A colour from red, green and blue (0 to 255) and opacity (0 to 1). Values outside those ranges are clamped.
 * @example screen.pixels.fillRect(0, 0, 20, 10, rgb(0, 0, 0, 0.5));
 */
export function rgb(red: number, green: number, blue: number, alpha = 1): number {
  return swapLayout(packPixel(byte(red), byte(green), byte(blue), alphaByte(clamp(alpha, 1) * 255))) >>> 0;
}

/**
 * A colour from hue (degrees), and saturation, lightness and opacity (0 to 1).
 * @example const rainbow = hsl(seconds * 90, 1, 0.5);
 */
export function hsl(hue: number, saturation: number, lightness: number, alpha = 1): number {
  // A tween may overshoot 1 a little; far past it, percentages were meant.
  if (saturation > 2 || lightness > 2) {
    throw new Error(
      `hsl() takes saturation and lightness from 0 to 1, not ${saturation} and ${lightness}. Write 50% as 0.5.`,
    );
  }
  const light = clamp(lightness, 1);
  const reach = clamp(saturation, 1) * Math.min(light, 1 - light);
  const channel = (peak: number): number => {
    const degreesAway = Math.abs(((((hue - peak) % 360) + 540) % 360) - 180);
    return 255 * (light + reach * (2 * clamp((120 - degreesAway) / 60, 1) - 1));
  };
  return rgb(channel(0), channel(120), channel(240), alpha);
}

/**
 * The parts of a colour, as `rgb` takes them.
 * @example const { red, green, blue, alpha } = channels('tomato'); // 255, 99, 71, 1
 */
export function channels(color: Color): { red: number; green: number; blue: number; alpha: number } {
  const given = toPixel(color);
  const pixel = given >>> 24 === PALETTE_ALPHA ? (ANSI_LOOKS[ANSI_PIXELS.indexOf(given)] ?? given) : given;
  const alpha = pixel >>> 24 >= PALETTE_ALPHA ? 1 : (pixel >>> 24) / 255;
  return { red: pixel & 255, green: (pixel >> 8) & 255, blue: (pixel >> 16) & 255, alpha };
}

/**
 * The colour `amount` (0 to 1) of the way from one to another. Mixing with `'transparent'` fades without darkening.
 * @example const dusk = mix('skyblue', 'midnightblue', 0.6);
 */
export function mix(from: Color, to: Color, amount: number): number {
  const start = channels(from);
  const end = channels(to);
  const along = clamp(amount, 1);
  // The ends are returned untouched, so that the terminal's own colours stay its own.
  if (along === 0 || along === 1) return swapLayout(toPixel(along === 0 ? from : to)) >>> 0;
  const alpha = start.alpha + (end.alpha - start.alpha) * along;
  const share = alpha === 0 ? along : (end.alpha * along) / alpha;
  const between = (a: number, b: number): number => a + (b - a) * share;
  return rgb(between(start.red, end.red), between(start.green, end.green), between(start.blue, end.blue), alpha);
}
