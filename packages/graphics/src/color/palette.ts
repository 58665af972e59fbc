import { PALETTE_ALPHA, packPixel, swapLayout } from './pixel.ts';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const XTERM_DEFAULTS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** The names of the terminal's own colours, in palette order. */
export const ANSI_NAMES = ['ansi-', 'ansi-bright-'].flatMap((prefix) => HUES.map((hue) => prefix + hue));

/** Their usual RGB, as opaque pixels. */
export const ANSI_LOOKS = XTERM_DEFAULTS.map(swapLayout);

/** Pure black or white with an alpha of 254 is common in image files, so the marked pixels are a shade off. */
const OFF_SHADE = 0x010201;

/** Their pixels: nearly the usual RGB, so that filters can work on them, and the alpha that marks them. */
export const ANSI_PIXELS = ANSI_LOOKS.map((look) => ((look ^ OFF_SHADE) & 0xffffff) | (PALETTE_ALPHA << 24));

/** Makes opaque any pixel from a file that happens to be one of the 16 marked ones, so that it keeps its colour. */
export function unmarkPalette(words: Uint32Array): void {
  for (let at = 0; at < words.length; at++) {
    if (words[at] >>> 24 === PALETTE_ALPHA && ANSI_PIXELS.includes(words[at] | 0)) words[at] |= 255 << 24;
  }
}

/** Entries 16 to 255, which themes leave alone: a 6x6x6 cube, then 24 greys. */
export const FIXED_PIXELS = Array.from({ length: 240 }, (_, index) => {
  const level = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);
  if (index < 216)
    return packPixel(level(Math.floor(index / 36)), level(Math.floor(index / 6) % 6), level(index % 6), 255);
  const grey = 8 + 10 * (index - 216);
  return packPixel(grey, grey, grey, 255);
});
