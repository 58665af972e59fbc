import { renderToString } from '@ttycade/encoder';
import { pixelText } from '@ttycade/graphics';
import { expect, test } from 'vitest';

const dots = (...parts) => renderToString(pixelText(...parts), { mode: { off: '.', on: '#' }, color: 'none' });

test('spells a word with one pixel between letters and no margin', () => {
  expect(dots('Hi!').split('\n')).toEqual(['#.#.#.#', '#.#...#', '###.#.#', '#.#.#..', '#.#.#.#']);
});

test('every printable ASCII character has a glyph of its own', () => {
  const characters = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  expect(new Set([...characters, '漢'].map((character) => dots(character))).size).toBe(96);
  expect(characters.filter((character) => pixelText(character).height !== 5).join('')).toBe('$,;@_gjpqy|');
});

test('numbers of equal length are equally wide', () => {
  expect(new Set(Array.from({ length: 90 }, (_, index) => pixelText(10 + index).width))).toEqual(new Set([7]));
});

test('scale enlarges each dot, in the colour given', () => {
  const small = pixelText('Ag\n7', { color: '#ff000080' });
  const large = pixelText('Ag\n7', { color: '#ff000080', scale: 3 });
  expect([large.width, large.height, small.get(1, 0)]).toEqual([21, 36, 0x7fff0000]);
  expect(large.data).toEqual(large.map((_, x, y) => small.get(x / 3, y / 3)).data);
});

test.each([
  ['left', '#..'],
  ['center', '.#.'],
  ['right', '..#'],
])('aligns lines to the %s', (align, row) => {
  expect(dots('T\r\n!', { align }).split('\n').slice(5, 8)).toEqual(['...', '...', row]);
});

test('drops accents and control codes, and gives one box to a character that it lacks', () => {
  expect(dots('Zoë’s\x07\tcafe\u0301…')).toBe(dots("Zoe's cafe..."));
  expect(dots('👩‍👩‍👧')).toBe(dots('漢'));
  expect(pixelText('')).toMatchObject({ width: 0, height: 5 });
});

test.each([
  [['a', { scale: 1.5 }], 'whole number'],
  [['a', { colour: 'red' }], '"color"'],
  [['a', { align: 'centre' }], '"center"'],
  [['a', 'red'], "{ color: 'gold' }"],
  [['a'.repeat(8193)], 'at most 8192'],
])('refuses bad input: %#', (parts, message) => {
  expect(() => pixelText(...parts)).toThrow(message);
});
