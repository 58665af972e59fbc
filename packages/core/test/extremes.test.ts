import { clamp, createRandom, lerp, rect, vec } from 'ttycade';
import { expect, test } from 'vitest';
import { EXTREMES, faultsAtExtremes } from '../../../test/support/extremes.ts';
import { play } from '../../../test/support/play.ts';

const idle = () => {};

/** Runs `use` in the first tick of a game for each extreme, and a few more ticks. */
async function faultsInGames(use): Promise<string[]> {
  let value = 0;
  const once = (context) => void (context.time.tick === 1 && use(context, value));
  const games = await Promise.all(EXTREMES.map(() => play({ systems: [once] })));
  return faultsAtExtremes((extreme) => {
    value = extreme;
    games.pop()?.game.tick(3);
  });
}

test.each([
  ['after', ({ timers }, x) => timers.after(x, idle)],
  ['every', ({ timers }, x) => timers.every(x, idle)],
  ['time.scale', ({ time, timers }, x) => timers.every(1, idle) && Object.assign(time, { scale: x })],
  ...['seconds', 'delay', 'repeat'].map((key) => [
    key,
    ({ tweens }, x) => tweens.to({ x: 0 }, { x: 1 }, { seconds: 1, [key]: x }),
  ]),
  ['a tween end', ({ tweens }, x) => tweens.to({ x: 0 }, { x }, { seconds: 1 })],
])('%s works or is refused at each extreme', async (_, use) => {
  expect(await faultsInGames(use)).toEqual([]);
});

test('a system with `every` cannot make a tick endless', async () => {
  const { game, time } = await play({ systems: [{ run: idle, every: 1 }] });
  time.scale = 1e15;
  expect(() => game.tick()).toThrow('Lower time.scale');
});

test.each([
  [({ tweens }) => tweens.to({ x: 0 }, { x: 1 }, { seconds: Infinity }), 'Infinity as its seconds'],
  [({ tweens }) => tweens.to({ x: 0 }, { x: 1 }, { seconds: 1, delay: Infinity }), 'Infinity as its delay'],
  [({ tweens }) => tweens.to({ x: 0 }, { x: 1 }, { seconds: 1, repeat: 0.5 }), 'whole number'],
  [({ tweens }) => tweens.to({ x: Number.NaN }, { x: 1 }, { seconds: 1 }), '"x" from NaN'],
  [({ tweens }) => tweens.to({ x: 0 }, { x: 1 }, { seconds: 1, ease: () => Number.NaN }), 'ease gave NaN'],
  [({ timers }) => timers.after(Number.NaN, idle), 'but it is NaN'],
  [({ random }) => random.float(0, Infinity), 'random.float(0, Infinity)'],
  [({ random }) => random.float(Number.NaN), 'random.float(NaN, 1)'],
  [({ random }) => random.int(-Infinity, 0), 'random.int(-Infinity, 0)'],
  [({ random }) => random.chance(Number.NaN), 'never true'],
  [() => createRandom(Number.NaN), 'createRandom(NaN)'],
])('slip %# is named', async (slip, message) => {
  const { game } = await play({ systems: [(context) => void slip(context)] });
  expect(() => game.tick(2)).toThrow(message);
});

test('an endless wait never ends, and a tween of no length ends at its goal however often it repeats', async () => {
  const { game, timers, tweens, time } = await play();
  const box = { x: 0 };
  timers.after(Infinity, () => expect.unreachable());
  tweens.to(box, { x: 1 }, { seconds: 0, repeat: Number.MAX_VALUE });
  time.scale = Number.MAX_VALUE;
  game.tick(70);
  expect(box.x).toBe(1);
});

test('maths gives an answer at each extreme, and a finite one for a huge vector', () => {
  const faults = faultsAtExtremes((x) => {
    const [point, area] = [
      { x, y: 1 },
      { x, y: 0, width: x, height: 1 },
    ];
    const [withVector, withNumber] = [
      [vec.add, vec.subtract, vec.dot, vec.distance, vec.normalize, vec.angle],
      [vec.scale, vec.rotate],
    ];
    for (const use of withVector) use(point, point);
    for (const use of withNumber) use(point, x);
    return [
      vec.lerp(point, point, x),
      vec.fromAngle(x, x),
      rect.overlap(area, area),
      rect.contains(area, rect.center(area)),
      clamp(x, x, x),
      lerp(x, x, x),
    ];
  });
  expect(faults).toEqual([]);
  expect(vec.length({ x: 3e200, y: 4e200 }) / 5e200).toBeCloseTo(1);
  expect(vec.normalize({ x: 0, y: 1e200 }).y).toBeCloseTo(1);
});
