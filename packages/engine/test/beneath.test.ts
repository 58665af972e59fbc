import { defineResource } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const Bag = defineResource('Bag', { potions: 0 });

const bag = {
  on: {
    d: ({ beneath }) => beneath.world.resource(Bag).potions--,
    i: ({ scenes }) => scenes.push('bag'),
    s: ({ scenes }) => scenes.switch('bag'),
    escape: ({ scenes }) => scenes.pop(),
  },
  background: 'black',
  draw: ({ screen, beneath }) => screen.text(0, 0, `${beneath.world.resource(Bag).potions} at ${beneath.camera.x}`),
};

test('a pushed scene reads and changes the scene just beneath it, in ticks and in frames', async () => {
  const { game, world, camera } = await play({ on: bag.on }, { scenes: { bag } });
  world.resource(Bag).potions = 3;
  camera.x = 7;
  game.press('i');
  game.press('d');
  expect(game.lines()[0]).toBe('2 at 7');
  game.world.resource(Bag).potions = 9;
  game.press('i');
  expect(game.lines()[0]).toMatch(/^9 at/);
  game.press('escape');
  game.press('escape');
  expect(game.world.resource(Bag).potions).toBe(2);
});

test('after a switch nothing is beneath, and the error says how to get there', async () => {
  const { game } = await play({ on: bag.on }, { scenes: { bag } });
  game.press('s');
  expect(() => game.lines()).toThrow(/scene "bag".*scenes\.push\(\)/);
});
