import { type Color, toPixel } from '../color/parse.ts';
import { Bitmap } from './bitmap.ts';
import { readPicture } from './picture.ts';

/**
 * A bitmap drawn in characters, one for each pixel. `.` and space are transparent unless the legend gives them a colour.
 * A multi-line string loses its blank first and last lines and the indentation that its rows share.
 * @example const ship = art(['.#.', '#o#'], { '#': 'cyan', o: 'white' });
 */
export function art(picture: string | readonly string[], legend: Readonly<Record<string, Color>>): Bitmap {
  if (!legend) throw new Error(`art() needs a legend after the rows, such as { '#': 'white' }.`);
  const pixels = Object.fromEntries(Object.entries(legend).map(([character, color]) => [character, toPixel(color)]));
  const rows = readPicture('art', picture, { '.': 0, ' ': 0, ...pixels });
  const bitmap = new Bitmap(rows[0]?.length ?? 0, rows.length);
  bitmap.words.set(rows.flat());
  return bitmap;
}
