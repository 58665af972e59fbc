// The colour that each blend mode makes of two opaque ones. The formulas are those of W3C's Compositing and Blending,
// rounded as Aseprite rounds them. Colours are 0xBBGGRR, and any alpha above that is ignored.

export type Mode = (below: number, above: number) => number;
type Channel = (below: number, above: number) => number;
type Rgb = readonly number[];

/** A product of two fractions of 255. The first may be negative. */
export function times(a: number, b: number): number {
  const product = a * b + 128;
  return (product + (product >> 8)) >> 8;
}

const divide: Channel = (a, b) => (a === 0 ? 0 : a >= b ? 255 : Math.floor((a * 255 + (b >> 1)) / b));
const screen: Channel = (below, above) => below + above - times(below, above);
const hardLight: Channel = (below, above) => (above < 128 ? times(below, 2 * above) : screen(below, 2 * above - 255));

function softLight(below: number, above: number): number {
  const base = below / 255;
  const light = above / 255;
  const lifted = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  const result = light <= 0.5 ? base - (1 - 2 * light) * base * (1 - base) : base + (2 * light - 1) * (lifted - base);
  return Math.floor(result * 255 + 0.5);
}

function eachChannel(mix: Channel): Mode {
  return (below, above) =>
    mix(below & 255, above & 255) |
    (mix((below >> 8) & 255, (above >> 8) & 255) << 8) |
    (mix((below >> 16) & 255, (above >> 16) & 255) << 16);
}

function wholeColor(mix: (below: Rgb, above: Rgb) => Rgb): Mode {
  const split = (color: number): Rgb => [(color & 255) / 255, ((color >> 8) & 255) / 255, ((color >> 16) & 255) / 255];
  return (below, above) => {
    const [red, green, blue] = mix(split(below), split(above));
    return ((255 * red) & 255) | (((255 * green) & 255) << 8) | (((255 * blue) & 255) << 16);
  };
}

const luminosity = (color: Rgb): number => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
const saturation = (color: Rgb): number => Math.max(...color) - Math.min(...color);

function withLuminosity(color: Rgb, wanted: number): Rgb {
  const shift = wanted - luminosity(color);
  let result = color.map((value) => value + shift);
  const [level, least, most] = [luminosity(result), Math.min(...result), Math.max(...result)];
  if (least < 0) result = result.map((value) => level + ((value - level) * level) / (level - least));
  if (most > 1) result = result.map((value) => level + ((value - level) * (1 - level)) / (most - level));
  return result;
}

/** Where channels are equal, Aseprite ranks one of them twice and leaves another unchanged. Its pictures show that. */
function withSaturation(color: Rgb, wanted: number): Rgb {
  const [red, green, blue] = color;
  const low = red < Math.min(green, blue) ? 0 : green < blue ? 1 : 2;
  const high = red > Math.max(green, blue) ? 0 : green > blue ? 1 : 2;
  let middle = 1;
  if (red > green && green <= blue) middle = red > blue ? 2 : 0;
  else if (red <= green && green > blue) middle = blue > red ? 2 : 0;
  const range = color[high] - color[low];
  const result = [...color];
  result[middle] = range > 0 ? ((color[middle] - color[low]) * wanted) / range : 0;
  result[high] = range > 0 ? wanted : 0;
  result[low] = 0;
  return result;
}

const BY_NAME = {
  normal: (_: number, above: number): number => above & 0xffffff,
  multiply: eachChannel(times),
  screen: eachChannel(screen),
  overlay: eachChannel((below, above) => hardLight(above, below)),
  darken: eachChannel(Math.min),
  lighten: eachChannel(Math.max),
  colorDodge: eachChannel((below, above) => divide(below, 255 - above)),
  colorBurn: eachChannel((below, above) => 255 - divide(255 - below, above)),
  hardLight: eachChannel(hardLight),
  softLight: eachChannel(softLight),
  difference: eachChannel((below, above) => Math.abs(below - above)),
  exclusion: eachChannel((below, above) => below + above - 2 * times(below, above)),
  hue: wholeColor((below, above) => withLuminosity(withSaturation(above, saturation(below)), luminosity(below))),
  saturation: wholeColor((below, above) => withLuminosity(withSaturation(below, saturation(above)), luminosity(below))),
  color: wholeColor((below, above) => withLuminosity(above, luminosity(below))),
  luminosity: wholeColor((below, above) => withLuminosity(below, luminosity(above))),
  addition: eachChannel((below, above) => Math.min(255, below + above)),
  subtract: eachChannel((below, above) => Math.max(0, below - above)),
  divide: eachChannel(divide),
};

/** By their numbers in a file. */
export const MODES: readonly Mode[] = Object.values(BY_NAME);
