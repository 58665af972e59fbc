import { defineGame, shape } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';

const AREA = { x: 0, y: 0, width: 5, height: 5 };
const pixels = (plot) => [...plot].map(({ x, y }) => `${x}${y}`).join(' ');
const POINTS = [
  { x: 10, y: 0 },
  { x: 20, y: 1 },
  { x: 50, y: 1 },
];

test('a plot of points spaces them by their x', () => {
  expect(pixels(shape.plot(POINTS, AREA, { max: 4 }))).toBe('04 13 23 33 43');
});

test('a plot of points is clipped to the range of x that it is given', () => {
  expect(pixels(shape.plot(POINTS, AREA, { from: 30, to: 34 }))).toBe('00 10 20 30 40');
  expect(pixels(shape.plot([], AREA, { from: 30, to: 34 }))).toBe('');
});

test('a plot of things that are neither numbers nor points says so, and gaps do not', async () => {
  const plotting = async (values) => {
    const draw = ({ screen }) => screen.pixels.draw(shape.plot(values, AREA), 'red');
    (await startGame(defineGame({ name: 'plot', scenes: { play: { draw } } }))).lines();
  };
  await plotting([1, Number.NaN, undefined, 2]);
  await expect(plotting([{ score: 1 }])).rejects.toThrow('a list of points');
});
