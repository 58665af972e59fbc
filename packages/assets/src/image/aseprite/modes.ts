// The colour that each blend mode makes of two opaque ones. The formulas are those of W3C's Compositing and Blending,
// rounded as Aseprite rounds them. Colours are 0xBBGGRR, and any alpha above that is ignored.

export type Mode = (below: number, above: number) => number;
type Channel = (below: number, above: number) => number;
type Rgb = Float64Array;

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

/** `mix` may change the colours that it is given. They are used again, as this runs for every pixel. */
function wholeColor(mix: (below: Rgb, above: Rgb) => Rgb): Mode {
  const [lower, upper] = [new Float64Array(3), new Float64Array(3)];
  return (below, above) => {
    for (let at = 0; at < 3; at++) {
      lower[at] = ((below >> (8 * at)) & 255) / 255;
      upper[at] = ((above >> (8 * at)) & 255) / 255;
    }
    const color = mix(lower, upper);
    return ((255 * color[0]) & 255) | (((255 * color[1]) & 255) << 8) | (((255 * color[2]) & 255) << 16);
  };
}

const leastOf = (color: Rgb): number => Math.min(color[0], color[1], color[2]);
const mostOf = (color: Rgb): number => Math.max(color[0], color[1], color[2]);
const luminosity = (color: Rgb): number => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
const saturation = (color: Rgb): number => mostOf(color) - leastOf(color);

function setLuminosity(color: Rgb, wanted: number): Rgb {
  const shift = wanted - luminosity(color);
  for (let at = 0; at < 3; at++) color[at] += shift;
  const level = luminosity(color);
  const least = leastOf(color);
  const most = mostOf(color);
  for (let at = 0; at < 3; at++) {
    if (least < 0) color[at] = level + ((color[at] - level) * level) / (level - least);
    if (most > 1) color[at] = level + ((color[at] - level) * (1 - level)) / (most - level);
  }
  return color;
}

/** Where channels are equal, Aseprite ranks one of them twice and leaves another unchanged. Its pictures show that. */
function setSaturation(color: Rgb, wanted: number): Rgb {
  const red = color[0];
  const green = color[1];
  const blue = color[2];
  const low = red < Math.min(green, blue) ? 0 : green < blue ? 1 : 2;
  const high = red > Math.max(green, blue) ? 0 : green > blue ? 1 : 2;
  let middle = 1;
  if (red > green && green <= blue) middle = red > blue ? 2 : 0;
  else if (red <= green && green > blue) middle = blue > red ? 2 : 0;
  const range = color[high] - color[low];
  color[middle] = range > 0 ? ((color[middle] - color[low]) * wanted) / range : 0;
  color[high] = range > 0 ? wanted : 0;
  color[low] = 0;
  return color;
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
  hue: wholeColor((below, above) => setLuminosity(setSaturation(above, saturation(below)), luminosity(below))),
  saturation: wholeColor((below, above) => {
    const level = luminosity(below);
    return setLuminosity(setSaturation(below, saturation(above)), level);
  }),
  color: wholeColor((below, above) => setLuminosity(above, luminosity(below))),
  luminosity: wholeColor((below, above) => setLuminosity(below, luminosity(above))),
  addition: eachChannel((below, above) => Math.min(255, below + above)),
  subtract: eachChannel((below, above) => Math.max(0, below - above)),
  divide: eachChannel(divide),
};

/** By their numbers in a file. */
export const MODES: readonly Mode[] = Object.values(BY_NAME);

/** Grey has no hue or saturation, so Aseprite exports the four modes that use them as normal. */
export function modeInGrey(mode: number): number {
  const { hue, saturation, color, luminosity } = BY_NAME;
  return [hue, saturation, color, luminosity].includes(MODES[mode]) ? 0 : mode;
}
