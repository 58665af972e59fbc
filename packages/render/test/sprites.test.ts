import { art, Position, Sprite, TextSprite, textArt } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const LEGEND = { r: 0xff0000, g: 0x00ff00, b: 0x0000ff };

async function start() {
  const { game, world } = await play({}, { width: 5, height: 2 });
  const letter = (color) => Object.keys(LEGEND).find((key) => LEGEND[key] === color) ?? '.';
  const rows = () => [0, 1].map((y) => [0, 1, 2, 3, 4].map((x) => letter(game.pixels().get(x, y))).join(''));
  const put = (row, x, fields = {}) =>
    world.get(world.spawn(Position({ x }), Sprite({ image: art([row], LEGEND), ...fields })), Sprite);
  return { rows, put };
}

test('sprites stack by z and then by age, and follow a change of z', async () => {
  const { rows, put } = await start();
  const red = put('rrr', 0, { z: 1 });
  put('gggg', 0);
  put('b.b', 1);
  expect(rows()[0]).toBe('rrrb.');
  red.z = 0;
  expect(rows()[0]).toBe('gbgb.');
});

test('anchor, flip and visibility', async () => {
  const { rows, put } = await start();
  const sprite = put('rgb', 2.9, { anchorX: 0.5, flipX: true });
  expect(rows()).toEqual(['.bgr.', '.....']);
  sprite.visible = false;
  expect(rows()).toEqual(['.....', '.....']);
});

test('a sprite with no Position gets one', async () => {
  const { game, world } = await play({}, { width: 5, height: 4 });
  world.spawn(Sprite({ image: art(['..r'], LEGEND) }));
  const word = world.spawn(TextSprite({ cells: textArt('hi') }));
  world.get(word, Position).y += 2;
  expect([game.pixels().get(2, 0), game.lines()[1]]).toEqual([LEGEND.r, 'hi']);
});
