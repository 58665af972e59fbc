import { readFileSync } from 'node:fs';
import { cellSize } from '@ttycade/render';

const NAMES = new Map(
  readFileSync(new URL('fixtures/block-names.txt', import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split(';'))
    .map(([code, name]) => [String.fromCodePoint(Number.parseInt(code, 16)), name]),
);
const BRAILLE_DOT_NUMBERS = [1, 4, 2, 5, 3, 6, 7, 8];
const ASCII = { ' ': [false, false], '"': [true, false], o: [false, true], '#': [true, true] };

/** Whether the glyph of this Unicode name covers the point x, y (each from 0 to 1) of its cell. */
function covers(name, x, y) {
  const numbered = name.match(/(SEXTANT|OCTANT)-(\d+)/);
  if (numbered)
    return numbered[2].includes(1 + Math.floor(x * 2) + 2 * Math.floor(y * (numbered[1] === 'OCTANT' ? 4 : 3)));
  if (name.startsWith('QUADRANT')) return name.includes(`${y < 0.5 ? 'UPPER' : 'LOWER'} ${x < 0.5 ? 'LEFT' : 'RIGHT'}`);
  if (name.includes(x < 0.5 ? 'RIGHT' : 'LEFT')) return false;
  if (name.startsWith('MIDDLE')) return y > 0.25 && y < 0.75;
  const depth = name.includes('ONE QUARTER') ? 0.25 : name.includes('THREE QUARTERS') ? 0.75 : 0.5;
  if (name.includes('UPPER')) return y < depth;
  return name.includes('LOWER') ? y > 1 - depth : true;
}

/** Which of a cell's pixels a glyph covers, in reading order, worked out from Unicode's names alone. */
export function dotsOf(glyph, mode) {
  if (mode === 'ascii') return ASCII[glyph];
  const { width, height } = cellSize(mode);
  return Array.from({ length: width * height }, (_, dot) => {
    if (glyph === ' ') return false;
    if (mode !== 'braille') {
      return covers(NAMES.get(glyph), ((dot % width) + 0.5) / width, (Math.floor(dot / width) + 0.5) / height);
    }
    if (glyph.codePointAt(0) >> 8 !== 0x28) throw new Error(`${glyph} is not braille`);
    return (glyph.codePointAt(0) & (1 << (BRAILLE_DOT_NUMBERS[dot] - 1))) !== 0;
  });
}

/** The colour that a terminal's cell gives each of its pixels. */
export function colorsOf({ text, color, background, attributes }, mode) {
  const reversed = attributes.includes('reverse');
  return dotsOf(text, mode).map((on) => (on !== reversed ? (color === 'default' ? 'text' : color) : background));
}

/** Paints one cell's pixels, in reading order. */
export function paintCell(surface, column, row, colorOf) {
  const { width, height } = cellSize(surface.mode);
  for (let dot = 0; dot < width * height; dot++) {
    surface.pixels.set(column * width + (dot % width), row * height + Math.floor(dot / width), colorOf(dot));
  }
}
