import { quote } from '@ttycade/core';
import type { Color } from '../color/color.ts';
import { toPixel } from '../color/parse.ts';
import { splitGraphemes } from '../text/graphemes.ts';
import { Bitmap } from './bitmap.ts';

/**
 * A bitmap drawn in characters, one for each pixel. `.` and space are transparent unless the legend gives them a colour.
 * A multi-line string loses its blank first and last lines and the indentation that its rows share.
 * @example const ship = art(['.#.', '#o#'], { '#': 'cyan', o: 'white' });
 */
export function art(picture: string | readonly string[], legend: Readonly<Record<string, Color>>): Bitmap {
  const rows = (typeof picture === 'string' ? unindent(picture) : picture).map(splitGraphemes);
  const pixels = readLegend(legend);
  const bitmap = new Bitmap(rows[0]?.length ?? 0, rows.length);
  rows.forEach((row, y) => {
    if (row.length !== bitmap.width) {
      throw new Error(
        `Row ${y + 1} of the art, ${quote(row.join(''))}, is ${row.length} wide, but row 1 is ${bitmap.width}. Pad short rows with ".".`,
      );
    }
    row.forEach((character, x) => {
      const pixel = pixels.get(character);
      if (pixel === undefined) {
        const known = [...pixels.keys()].map(quote).join(', ');
        throw new Error(
          `${quote(character)} in row ${y + 1}, column ${x + 1} of the art is not in the legend. Give it a colour, or use one of ${known}.`,
        );
      }
      bitmap.words[y * bitmap.width + x] = pixel;
    });
  });
  return bitmap;
}

function readLegend(legend: Readonly<Record<string, Color>>): Map<string, number> {
  if (!legend) throw new Error(`art() needs a legend after the rows, such as { '#': 'white' }.`);
  const pixels = new Map<string, number>();
  for (const [character, color] of Object.entries({ '.': 'transparent', ' ': 'transparent', ...legend })) {
    if (splitGraphemes(character).length !== 1) {
      throw new Error(`The legend's key ${quote(character)} must be one character, as each stands for one pixel.`);
    }
    pixels.set(character, toPixel(color));
  }
  return pixels;
}

function unindent(picture: string): string[] {
  const rows = picture.split(/\r?\n/);
  if (rows[0].trim() === '') rows.shift();
  if (rows.at(-1)?.trim() === '') rows.pop();
  const indent = Math.min(...rows.map((row) => row.search(/\S/)).filter((start) => start >= 0));
  return rows.map((row) => row.slice(indent));
}
