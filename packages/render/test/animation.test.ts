import { Animation, AnimationEnded, Bitmap, Sprite } from 'ttycade';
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
