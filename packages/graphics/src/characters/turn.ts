import { quote, unknownName } from '@ttycade/core';
import { ANY_ATTRIBUTE, WIDE } from '../text/cell.ts';
import { glyphOf, letterOf, textOf } from '../text/glyphs.ts';
import { mirroredAcross, mirroredDown, turnedClockwise } from '../text/marks.ts';
import { TextLayer } from '../text/text-layer.ts';

// Each word is a ring: a character becomes the next, and the last the first.
const CLOCKWISE = '-| /\\ ^>v< ─│ ━┃ ═║ ╱╲ ┌┐┘└ ┏┓┛┗ ╔╗╝╚ ╭╮╯╰ ├┬┤┴ ┣┳┫┻ ╠╦╣╩ ↑→↓← ↗↘↙↖ ▲▶▼◀ ▀▐▄▌ ▘▝▗▖ ▛▜▟▙ ▚▞ ◤◥◢◣';
const MIRRORED = {
  horizontal: '/\\ <> () [] {} ╱╲ ┌┐ └┘ ┏┓ ┗┛ ╔╗ ╚╝ ╭╮ ╰╯ ├┤ ┣┫ ╠╣ ←→ ↖↗ ↙↘ ◀▶ ▌▐ ▘▝ ▖▗ ▛▜ ▙▟ ▚▞ ◤◥ ◣◢',
  vertical: '/\\ ^v ╱╲ ┌└ ┐┘ ┏┗ ┓┛ ╔╚ ╗╝ ╭╰ ╮╯ ┬┴ ┳┻ ╦╩ ↑↓ ↖↙ ↗↘ ▲▼ ▀▄ ▘▖ ▝▗ ▛▙ ▜▟ ▚▞ ◤◣ ◥◢',
};

export function mirror(source: TextLayer, axis: keyof typeof MIRRORED): TextLayer {
  if (!Object.hasOwn(MIRRORED, axis)) throw new Error(unknownName('axis', axis, Object.keys(MIRRORED)));
  const { columns, rows } = source;
  const result = new TextLayer(columns, rows);
  source.each((column, row, glyph, color, background, cluster) => {
    const width = glyph & WIDE ? 2 : 1;
    const [x, y] = axis === 'horizontal' ? [columns - column - width, row] : [column, rows - 1 - row];
    result.put(x, y, cluster ? glyph : next(glyph, MIRRORED[axis]), color, background, cluster);
    const mark = source.markAt(source.indexOf(column, row));
    result.mark(x, y, axis === 'horizontal' ? mirroredAcross(mark, width) : mirroredDown(mark));
  });
  return result;
}

export function turn(source: TextLayer, quarters: number): TextLayer {
  if (!Number.isInteger(quarters)) throw new Error(`Cells turn by whole quarter turns, not ${quote(quarters)}.`);
  const turns = ((quarters % 4) + 4) % 4;
  const half = turns < 2 ? source : mirror(mirror(source, 'horizontal'), 'vertical');
  return turns % 2 === 0 ? half : turnOnce(half);
}

/** Wide characters make squares of two columns, and it is the squares that turn. */
function turnOnce(source: TextLayer): TextLayer {
  const size = source.cells.some((value, at) => at % 3 === 0 && value & WIDE) ? 2 : 1;
  const result = new TextLayer(source.rows * size, Math.ceil(source.columns / size));
  source.each((column, row, glyph, color, background, cluster) => {
    if (size === 2 && !(glyph & WIDE && column % 2 === 0)) {
      throw new Error('To turn cells with wide characters on their side, all must be wide and start in even columns.');
    }
    const [x, y] = [(source.rows - 1 - row) * size, column / size];
    result.put(x, y, cluster ? glyph : next(glyph, CLOCKWISE), color, background, cluster);
    result.mark(x, y, turnedClockwise(source.markAt(source.indexOf(column, row))));
  });
  return result;
}

function next(glyph: number, rings: string): number {
  const character = textOf(glyph);
  const ring = rings.split(' ').find((word) => word.includes(character));
  return ring ? glyphOf(letterOf(ring[(ring.indexOf(character) + 1) % ring.length])) | (glyph & ANY_ATTRIBUTE) : glyph;
}
