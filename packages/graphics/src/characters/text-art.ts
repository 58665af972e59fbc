import { checkKeys } from '@ttycade/core';
import { rowsOf } from '../bitmap/picture.ts';
import { SPACE } from '../text/cell.ts';
import { paintLetter } from '../text/draw-text.ts';
import { letterOf, textOf } from '../text/glyphs.ts';
import { layOut, sizeOf } from '../text/layout.ts';
import { brushOf, STYLE_KEYS, type Text, type TextStyle } from '../text/style.ts';
import { Cells } from './cells.ts';

/**
 * Cells from a string or from rows, which may differ in length and hold spans. The legend gives characters a style on
 * top of the common one. A space is transparent unless it has a background or is in the legend. A multi-line string
 * loses its blank first and last lines and the indentation that its rows share.
 * @example const tree = textArt([' ^ ', '/^\\', ' | '], { color: 'green' }, { '|': { color: 'peru' } });
 */
export function textArt(
  picture: string | readonly Text[],
  style: TextStyle = {},
  legend: Readonly<Record<string, TextStyle>> = {},
): Cells {
  for (const each of [style, ...Object.values(legend)]) checkKeys('text style', each, STYLE_KEYS);
  const own = new Map(
    Object.entries(legend).map(([key, look]) => [textOf(letterOf(key)), brushOf({ ...style, ...look })]),
  );
  const rows = typeof picture !== 'string' ? picture : picture.includes('\n') ? rowsOf(picture) : [picture];
  const lines = rows.flatMap((row) => layOut(row, style));
  const cells = new Cells(sizeOf(lines).columns, lines.length);
  lines.forEach(({ letters, brushes }, row) => {
    letters.forEach((letter, column) => {
      const listed = own.get(textOf(letter));
      const brush = listed ?? brushes[column];
      const isClear = letter === SPACE && brush.background === 0 && !listed;
      if (!isClear) paintLetter(cells.textLayer, column, row, letter, brush);
    });
  });
  return cells;
}
