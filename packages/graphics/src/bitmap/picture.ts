import { quote } from '@ttycade/core';
import { splitGraphemes } from '../text/graphemes.ts';

/** Reads rows of characters through a legend. `kind` is what errors call the picture. */
export function readPicture<T>(kind: string, picture: string | readonly string[], legend: Record<string, T>): T[][] {
  for (const key of Object.keys(legend)) {
    if (splitGraphemes(key).length !== 1) throw new Error(`The legend's key ${quote(key)} must be one character.`);
  }
  const rows = rowsOf(picture).map(splitGraphemes);
  return rows.map((row, y) => {
    if (row.length !== rows[0].length) {
      throw new Error(
        `Row ${y + 1} of the ${kind}, ${quote(row.join(''))}, is ${row.length} wide, but row 1 is ${rows[0].length}. Pad short rows with ".".`,
      );
    }
    return row.map((character, x) => {
      if (Object.hasOwn(legend, character)) return legend[character];
      const known = Object.keys(legend).map(quote).join(', ');
      throw new Error(
        `${quote(character)} in row ${y + 1}, column ${x + 1} of the ${kind} is not in the legend. Add it, or use one of ${known}.`,
      );
    });
  });
}

/** A multi-line string loses its blank first and last lines and the indentation that its rows share. */
export function rowsOf(picture: string | readonly string[]): readonly string[] {
  if (typeof picture !== 'string') return picture;
  const rows = picture.split(/\r?\n/);
  if (rows[0].trim() === '') rows.shift();
  if (rows.at(-1)?.trim() === '') rows.pop();
  const indent = rows
    .map((row) => row.search(/\S/))
    .reduce((least, start) => (start < 0 ? least : Math.min(least, start)), Number.POSITIVE_INFINITY);
  return rows.map((row) => row.slice(indent));
}
