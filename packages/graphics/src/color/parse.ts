import { quote, unknownName } from '@ttycade/core';
import cssColors from 'color-name';
import { StringCache } from '../strings/string-cache.ts';
import { ANSI_NAMES, ANSI_PIXELS } from './palette.ts';
import { alphaByte, packPixel, swapLayout } from './pixel.ts';

/**
 * A CSS name, hex (`#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`), `'transparent'`, or a number `0xRRGGBB`.
 * A number's top byte is its transparency, so `0xff0000` is opaque red.
 * `'ansi-red'`, `'ansi-bright-red'` and the like are the terminal's own 16 colours, and follow the player's theme.
 */
export type Color = string | number;

/** Room for some 4,000 colours. */
const CACHE_BUDGET = 160_000;
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const NAMED = new Map<string, number>([
  ['transparent', 0],
  ...Object.entries(cssColors).map(([name, [r, g, b]]) => [name, packPixel(r, g, b, 255)] as const),
  ...ANSI_NAMES.map((name, index) => [name, ANSI_PIXELS[index]] as const),
]);
const cache = new StringCache(CACHE_BUDGET, parse);

/** The pixel for a colour in any of its forms. */
export function toPixel(color: Color): number {
  if (typeof color === 'string') return cache.get(color);
  // Bit operators give signed results, so both readings of 32 bits are welcome.
  if (color >>> 0 === color || (color | 0) === color) return swapLayout(color);
  throw new Error(`${quote(color)} is not a colour. Use a name, "#rrggbb", a number such as 0xff8800, or rgb().`);
}

function parse(color: string): number {
  const text = color.trim().toLowerCase();
  const named = NAMED.get(text);
  if (named !== undefined) return named;
  if (HEX.test(text)) return parseHex(text.slice(1));
  if (text.startsWith('#') || HEX.test(`#${text}`)) {
    throw new Error(`${quote(color)} is not a hex colour. Write #rgb, #rgba, #rrggbb or #rrggbbaa.`);
  }
  if (/^(rgb|hsl)a?\(/.test(text)) {
    throw new Error(`${quote(color)} is not a colour. Call the ${text.slice(0, 3)}() function, without quotes.`);
  }
  throw new Error(
    unknownName('colour', color, NAMED.keys(), "Use a CSS name such as 'tomato', hex such as '#f80', or 'ansi-red'."),
  );
}

function parseHex(digits: string): number {
  const pairs = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const byte = (index: number): number => Number.parseInt(pairs.slice(index * 2, index * 2 + 2), 16);
  return packPixel(byte(0), byte(1), byte(2), alphaByte(byte(3)));
}
