import { art, Filters, filterScreen, filterSprites, invert, Sprite, tint } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const SIZE = { width: 2, height: 2 };
const dot = (x) => (context) => context.screen.pixels.set(x, 0, 0xff0000);
const topRow = (game) => [0, 1].map((x) => game.pixels().get(x, 0));

test('a step can be ordered around the screen filters', async () => {
  const draw = [
    { run: dot(0), phase: 'effects', before: [filterScreen] },
    { run: dot(1), phase: 'effects' },
  ];
  const { game, filters } = await play({ draw }, SIZE);
  filters.add('screen', invert());
  expect(topRow(game)).toEqual([0x00ffff, 0xff0000]);
});

test('listing the screen step moves it, and it still runs once', async () => {
  const { game, filters } = await play({ draw: [dot(0), filterScreen, dot(1)] }, SIZE);
  filters.add('screen', invert());
  expect(topRow(game)).toEqual([0x00ffff, 0xff0000]);
});

test("a chain of one's own runs on what is drawn so far, before the scene's", async () => {
  const draw = [dot(0), (context) => filterScreen(context, [tint('blue', 1)]), dot(1)];
  const { game, filters } = await play({ draw }, SIZE);
  filters.add('screen', invert());
  expect(topRow(game)).toEqual([0xffff00, 0x00ffff]);
});

test('sprites are plain again once their step is switched off', async () => {
  const draw = { run: filterSprites, phase: 'world', when: ({ time }) => time.tick === 0 };
  const { game, world } = await play({ draw }, SIZE);
  world.spawn(Sprite({ image: art(['r'], { r: 'red' }) }), Filters([invert()]));
  expect(topRow(game)[0]).toBe(0x00ffff);
  game.tick();
  expect(topRow(game)[0]).toBe(0xff0000);
});

test('a moved step answers to the name that the game gave it', async () => {
  const draw = [
    { run: filterScreen, name: 'grade' },
    { run: dot(0), before: ['grade'] },
    { run: dot(1), after: ['filterScreen'] },
  ];
  const { game, filters } = await play({ draw }, SIZE);
  filters.add('screen', invert());
  expect(topRow(game)).toEqual([0x00ffff, 0xff0000]);
});

test('a one-frame filter is not shown if its chain is emptied in the same tick', async () => {
  const { game, world, filters } = await play({}, SIZE);
  const entity = world.spawn(Sprite({ image: art(['r'], { r: 'red' }) }));
  filters.add(entity, invert(), 'frame');
  world.get(entity, Filters).chain = [];
  expect(topRow(game)[0]).toBe(0xff0000);
});
