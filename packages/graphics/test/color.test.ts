import { channels, hsl, mix, rgb } from '@ttycade/graphics';
import { expect, test } from 'vitest';

test.each([
  ['tomato', [255, 99, 71, 1]],
  ['RebeccaPurple', [102, 51, 153, 1]],
  ['#f80', [255, 136, 0, 1]],
  ['#f803', [255, 136, 0, 0.2]],
  ['#0A141E', [10, 20, 30, 1]],
  ['#0a141e33', [10, 20, 30, 0.2]],
  ['transparent', [0, 0, 0, 0]],
  ['ansi-bright-red', [255, 0, 0, 1]],
  [0xff0000, [255, 0, 0, 1]],
  [0xcc0000ff, [0, 0, 255, 0.2]],
])('reads %s', (color, parts) => {
  expect(Object.values(channels(color))).toEqual(parts);
});

test('rgb rounds and clamps', () => {
  expect([rgb(1, 2, 3), rgb(300, -5, 1.6), rgb(0, 0, 255, 0.2)]).toEqual([0x010203, 0xff0002, 0xcc0000ff]);
});

test('hsl agrees with CSS', () => {
  const colors = [hsl(0, 1, 0.5), hsl(-120, 1, 0.5), hsl(420, 1, 0.5), hsl(270, 0.5, 0.4), hsl(210, 0.5, 0.6)];
  expect(colors).toEqual([0xff0000, 0x0000ff, 0xffff00, 0x663399, 0x6699cc]);
});

test('mix fades to transparent without darkening, and keeps its ends', () => {
  expect(mix('black', 0x204060, 0.5)).toBe(0x102030);
  expect(mix('red', 'transparent', 0.8)).toBe(0xccff0000);
  expect(mix('ansi-red', 'blue', -1)).toBe(0x01cc0201);
});

test.each([
  ['gren', 'Did you mean "green"'],
  ['ansi-brigt-red', 'Did you mean "ansi-bright-red"'],
  ['#12345', 'not a hex colour'],
  ['ff8800', 'Write #rgb'],
  ['rgb(1, 2, 3)', 'Call the rgb() function'],
  [1.5, 'not a colour'],
  [undefined, 'not a colour'],
])('refuses %s', (color, message) => {
  expect(() => channels(color)).toThrow(message);
});

test('hsl refuses percentages', () => {
  expect(() => hsl(200, 80, 50)).toThrow('Write 50% as 0.5');
});
