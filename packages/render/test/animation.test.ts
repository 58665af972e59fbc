import { Animation, AnimationEnded, Bitmap, Position, Sprite, TextSprite, textArt } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const frames = [0, 1, 2].map(() => new Bitmap(1, 1));

/** The frame at each tick of a tenth of a second, with `!` where the clip ended. */
async function start(clips) {
  const { game, world } = await play({ tickRate: 10 });
  const entity = world.spawn(Animation({ clips }));
  const watch = (ticks: number) => {
    let seen = '';
    for (let tick = 0; tick < ticks; tick++, game.tick()) {
      seen += `${world.events(AnimationEnded).length > 0 ? '!' : ''}${frames.indexOf(world.get(entity, Sprite).image)}`;
    }
    return seen;
  };
  return { watch, animation: world.get(entity, Animation) };
}

test.each([
  ['loop', 0.1, '012!012!012'],
  ['once', 0.1, '012!222222'],
  ['ping-pong', 0.1, '0121!0121!0'],
  ['ping-pong', [0.1, 0.2, 0.1], '011211!011'],
])('%s with %j seconds a frame', async (way, seconds, wanted) => {
  const { watch } = await start({ only: { frames, seconds, play: way } });
  expect(watch(9)).toBe(wanted);
});

test('another clip starts from its beginning, and a wrong one is named', async () => {
  const { watch, animation } = await start({
    walk: { frames, seconds: 0.1 },
    back: { frames: frames.toReversed(), seconds: 0.2 },
  });
  watch(1);
  animation.clip = 'back';
  expect(watch(5)).toBe('12211');
  animation.clip = 'wlak';
  expect(() => watch(1)).toThrow('Did you mean "walk"?');
  await expect(start({ bad: { frames, seconds: [1] } })).rejects.toThrow('one for each of its 3 frames');
});

test('frames of characters drive a TextSprite, and keep its other fields', async () => {
  const { game, world } = await play({ tickRate: 10 }, { mode: 'cell', width: 3, height: 1 });
  const spin = { frames: ['|', '/', '-'].map((frame) => textArt(frame)), seconds: 0.1 };
  const entity = world.spawn(Animation({ clips: { spin } }), Position({ x: 2 }), TextSprite({ anchorX: 1 }));
  const seen = [];
  for (let tick = 0; tick < 4; tick++, game.tick()) seen.push(game.lines()[0]);
  expect(seen).toEqual([' |', ' /', ' -', ' |']);
  expect(world.has(entity, Sprite)).toBe(false);
  const mixed = { frames: [textArt('a'), frames[0]], seconds: 1 };
  expect(() => world.spawn(Animation({ clips: { mixed } }))).toThrow('mixes images and characters');
});
