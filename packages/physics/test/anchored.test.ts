import {
  Bitmap,
  Body,
  Collider,
  type Component,
  Position,
  Solid,
  Sprite,
  TextSprite,
  textArt,
  Velocity,
} from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const image = new Bitmap(5, 7).map(() => 'red');

test.each([0, 0.5, 1])('with anchor %d, an anchored box of the size of its picture lies on it', async (anchor) => {
  const { world, physics } = await play({}, { mode: 'braille', width: 40, height: 40 });
  const anchors = { anchorX: anchor, anchorY: anchor };
  const boxOf = (...parts) => physics.boxOf(world.spawn(Position({ x: 20.5, y: 20 }), ...parts));
  const sprite = Sprite({ image, ...anchors });
  expect(boxOf(sprite, Collider({ width: 5, height: 7, anchored: true }))).toEqual(boxOf(sprite, Collider()));
  const text = TextSprite({ cells: textArt(['abc', 'def', 'ghi']), ...anchors });
  expect(boxOf(text, Collider({ width: 6, height: 12, anchored: true }))).toEqual(boxOf(text, Collider()));
});

test('an anchored body stands on its feet, be it a box or a circle', async () => {
  const { game, world } = await play();
  world.spawn(Position({ y: 30 }), Collider({ width: 80, height: 2 }), Solid());
  const bodies = [{ width: 4, height: 2 }, { radius: 2 }].map((size, index) =>
    world.spawn(
      Position({ x: 10 + 20 * index, y: 20 }),
      Velocity({ y: 60 }),
      Sprite({ image, anchorX: 0.5, anchorY: 1 }),
      Collider({ ...size, anchored: true }),
      Body(),
    ),
  );
  game.wait(0.5);
  for (const body of bodies) expect(world.get(body, Position).y).toBeCloseTo(30);
});

test('an anchored collider needs a sprite', async () => {
  const { game, world } = await play();
  world.spawn(Position(), Collider({ radius: 1, anchored: true }));
  expect(() => game.tick()).toThrow('needs a Sprite or a TextSprite');
});

test('a wider thing with every field that 0.1.0 had is still a whole collider', async () => {
  const { world } = await play();
  const crate = { width: 4, height: 2, radius: 0, x: 0, y: 0, pixelExact: false, layer: 'a', mask: undefined, loot: 3 };
  // The annotation is checked too: a program may spell out all the fields that it knows.
  const fields: typeof Collider extends Component<infer Fields> ? Fields : never = crate;
  expect(world.get(world.spawn(Position(), Collider(fields)), Collider)).toMatchObject({ width: 4, anchored: false });
});
