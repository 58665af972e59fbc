import { PALETTE_ALPHA, packPixel, swapLayout } from './pixel.ts';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const XTERM_DEFAULTS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** The names of the terminal's own colours, in palette order. */
export const ANSI_NAMES = ['ansi-', 'ansi-bright-'].flatMap((prefix) => HUES.map((hue) => prefix + hue));

/** Their pixels: the usual RGB, so that filters can work on them, and the alpha that marks them. */
export const ANSI_PIXELS = XTERM_DEFAULTS.map((color) => swapLayout(color | ((255 - PALETTE_ALPHA) << 24)));

/** Entries 16 to 255, which themes leave alone: a 6x6x6 cube, then 24 greys. */
export const FIXED_PIXELS = Array.from({ length: 240 }, (_, index) => {
  const level = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);
  if (index < 216)
    return packPixel(level(Math.floor(index / 36)), level(Math.floor(index / 6) % 6), level(index % 6), 255);
  const grey = 8 + 10 * (index - 216);
  return packPixel(grey, grey, grey, 255);
});
