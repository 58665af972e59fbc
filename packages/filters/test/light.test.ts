import { applyFilters, Bitmap, channels, Filters, light, Position, TextSprite, textArt } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const white = new Bitmap(21, 1).map(() => 'white');
const colorOf = (color) => new Bitmap(1, 1).map(() => color).get(0, 0);

test('a lamp is full for half its radius, then fades to the ambient colour', () => {
  const lit = applyFilters(white, [light([{ x: 0, y: 0, radius: 8 }], '#102030')]);
  expect([0, 4, 8, 20].map((x) => lit.get(x, 0))).toEqual(['white', 'white', '#102030', '#102030'].map(colorOf));
  const reds = [4, 6, 7, 8].map((x) => Object.values(channels(lit.get(x, 0)))[0]);
  for (let at = 1; at < reds.length; at++) expect(reds[at]).toBeLessThan(reds[at - 1]);
});

test('lamps add up, and what is transparent stays so', () => {
  const chain = [light(['red', 'blue'].map((color) => ({ x: 0, y: 0, radius: 8, color })))];
  expect(applyFilters(white, chain).get(0, 0)).toBe(colorOf('magenta'));
  expect(applyFilters(new Bitmap(2, 1), chain).data).toEqual(new Uint8Array(8));
});

test.each([
  ['cell', 1, 1],
  ['half-block', 1, 2],
  ['braille', 2, 4],
])('in %s, text outside the light goes, and the pool is round', async (mode, across, down) => {
  const draw = ({ screen }) => screen.text(0, 0, Array(7).fill('#'.repeat(15)).join('\n'));
  const { game, filters } = await play({ draw }, { mode, width: 15 * across, height: 7 * down });
  filters.add('screen', light([{ x: 7 * across, y: 3 * down, radius: 5 * across }]));
  expect(game.lines()).toEqual(['', '     #####', '   #########', '   #########', '   #########', '     #####', '']);
});

test('on a text sprite, lamps are placed from its corner', async () => {
  const { game, world } = await play({}, { mode: 'cell', width: 9, height: 1 });
  const cells = textArt('abcdef', { color: 'white' });
  world.spawn(Position({ x: 2 }), TextSprite({ cells }), Filters([light([{ x: 0, y: 0, radius: 3 }])]));
  expect(game.lines()).toEqual(['  abc']);
});

test('a wrong lamp is named', () => {
  expect(() => light({ x: 1, y: 1, radius: 1 })).toThrow('must be a list');
  expect(() => light([{ x: 1, y: 1 }])).toThrow('as its radius');
  expect(() => light([{ x: 1, y: 1, radius: 1, colour: 'red' }])).toThrow('color');
});
