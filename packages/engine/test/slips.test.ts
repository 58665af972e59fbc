import { Bitmap, Cells, channels, defineComponent, defineResource, defineSave, Position } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const fields = (...names) => defineComponent('Thing', Object.fromEntries(names.map((name) => [name, 0])));

test.each([
  ['drop', ['up', 'down']],
  ['single', ['double', 'rounded']],
  ['update', ['enter', 'up']],
  ['click', ['left', 'right']],
  ['w', ['x', 'y']],
])('%s is like none of %j, so they are listed', (typed, names) => {
  expect(() => fields(...names)({ [typed]: 1 })).toThrow(`"${typed}". Choose from: ${names.join(', ')}.`);
});

test.each([
  ['w', 'width'],
  ['hieght', 'height'],
  ['X', 'x'],
  ['maxWidth', 'width'],
])('%s may well mean %s', (typed, meant) => {
  expect(() => fields('x', 'width', 'height')({ [typed]: 1 })).toThrow(`Did you mean "${meant}"?`);
});

test('too many choices are cut short, or described', async () => {
  await expect(play({ on: { drop() {} } })).rejects.toThrow(/"drop"\. Choose from: up, down, .*, and \d+ more\./);
  expect(() => channels('vermilion')).toThrow('"vermilion". Use a CSS name');
});

test('a slip is named where it is made', async () => {
  const { world, camera } = await play();
  expect(() => world.resource(defineSave('best', { score: 0 }))).toThrow('saves.get()');
  expect(() => new Cells(4, 4).text('hi', 1, 1)).toThrow('a column and a row, then the text');
  expect(() => new Cells(4, 4).blit(new Bitmap(1, 1), 0, 0)).toThrow('screen.pixels.blit()');
  expect(() => camera.follow(undefined)).toThrow('camera.follow() takes an entity');
  expect(() => Position({ y: Number(undefined) })).toThrow('Position.y was given NaN');
  expect(() => defineResource('Level', { gravity: 1 })({ gravity: Number.NaN })).toThrow('Level.gravity was given NaN');
});
