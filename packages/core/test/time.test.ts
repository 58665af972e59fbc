import { FixedStep } from '@ttycade/core';
import { createRandom, Position, rect, vec } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

describe('the fixed step', () => {
  const ticksIn = (wakes: number[]) => {
    const step = new FixedStep();
    let ticks = 0;
    for (const seconds of wakes) for (step.add(seconds, 60); step.take(60); ) ticks++;
    return ticks;
  };
  test('gives 600 ticks in 10 s when timers fire only every 15.6 ms', () => {
    expect(ticksIn(Array(640).fill(0.015625))).toBe(600);
  });
  test('catches up on a quarter of a second at most', () => {
    expect([ticksIn([0.2]), ticksIn([3600])]).toEqual([12, 16]);
  });
});

test('timers fire on the exact tick, repeat, and cancel, even from inside', async () => {
  const { game, timers, time } = await play();
  const log: string[] = [];
  timers.after(1, () => log.push(`once ${time.tick}`));
  timers.after(1, () => log.push('cancelled')).stop();
  const beat = timers.every(0.4, () => {
    log.push(`again ${time.tick}`);
    if (time.tick > 60) beat.stop();
  });
  game.wait(3);
  expect(log).toEqual(['again 24', 'again 48', 'once 60', 'again 72']);
});

describe('tweens', () => {
  test('wait, go there and back, and end once', async () => {
    const { game, tweens } = await play({ tickRate: 2 });
    const box = { x: 0 };
    let done = 0;
    tweens.to(box, { x: 8 }, { seconds: 1, delay: 0.5, yoyo: true, ease: 'quad-in', onDone: () => done++ });
    const path = Array.from({ length: 6 }, () => {
      game.tick();
      return box.x;
    });
    expect([path, done]).toEqual([[0, 2, 8, 2, 0, 0], 1]);
  });

  test.each(['quad', 'cubic', 'sine', 'back', 'elastic', 'bounce'])('%s easings move without a jump', async (name) => {
    for (const form of ['in', 'out', 'in-out']) {
      const { game, tweens } = await play({ tickRate: 500 });
      const box = { x: 0 };
      tweens.to(box, { x: 1 }, { seconds: 1, ease: `${name}-${form}` });
      for (let tick = 0; tick < 500; tick++) {
        const before = box.x;
        game.tick();
        expect(Math.abs(box.x - before)).toBeLessThan(0.05);
      }
      expect(box.x).toBe(1);
    }
  });

  test('a newer one takes over, and one of a despawned entity just ends', async () => {
    const { game, tweens, world } = await play();
    const box = { x: 0, y: 0 };
    tweens.to(box, { x: 100, y: 100 }, { seconds: 2 });
    tweens.to(box, { x: -1 }, { seconds: 1 });
    const entity = world.spawn(Position());
    tweens.to(world.get(entity, Position), { x: 5 }, { seconds: 1, onDone: () => expect.unreachable() });
    world.despawn(entity);
    game.wait(3);
    expect(box).toEqual({ x: -1, y: 100 });
  });

  test('stop leaves the value where it is', async () => {
    const { game, tweens } = await play();
    const box = { x: 0 };
    tweens.to(box, { x: 100 }, { seconds: 2 });
    game.wait(1);
    tweens.stop(box);
    game.wait(1);
    expect(box.x).toBeCloseTo(50);
  });

  test('a wrong field or easing is named', async () => {
    const { tweens } = await play();
    expect(() => tweens.to({ left: 0 }, { lfet: 1 }, { seconds: 1 })).toThrow('Did you mean "left"?');
    expect(() => tweens.to({ x: 0 }, { x: 1 }, { seconds: 1, ease: 'quadout' })).toThrow('Did you mean "quad-out"?');
  });
});

describe('random', () => {
  const draws = (seed: number) => {
    const random = createRandom(seed);
    return Array.from({ length: 6000 }, () => random.int(1, 6));
  };
  test('follows from the seed alone', () => {
    expect(draws(7)).toEqual(draws(7));
    expect(draws(7)).not.toEqual(draws(8));
  });
  test('is even, both ends included', () => {
    const counts = [0, 1, 2, 3, 4, 5, 6, 7].map((face) => draws(1).filter((drawn) => drawn === face).length);
    expect(counts.map((count) => Math.round(count / 250))).toEqual([0, 4, 4, 4, 4, 4, 4, 0]);
  });
  test('shuffles into every order', () => {
    const random = createRandom(1);
    expect(new Set(Array.from({ length: 200 }, () => random.shuffle([1, 2, 3]).join(''))).size).toBe(6);
  });
});

test('a tween that would write NaN is refused', async () => {
  const { tweens } = await play();
  expect(() => tweens.to({ x: 1 }, { x: undefined }, { seconds: 1 })).toThrow('tween "x" to undefined');
  expect(() => tweens.to({ x: 1 }, { x: 2 }, { seconds: 0, repeat: Infinity })).toThrow('repeats for ever');
  expect(() => tweens.to({ x: 1 }, { x: 2 }, { seconds: 1, repeat: -1 })).toThrow('repeat must be');
});

test('vectors and rectangles', () => {
  expect(vec.normalize({ x: 0, y: -4 })).toEqual({ x: 0, y: -1 });
  expect(vec.normalize({ x: 0, y: 0 })).toEqual({ x: 0, y: 0 });
  expect(vec.distance({ x: 1, y: 1 }, { x: 4, y: 5 })).toBe(5);
  expect(vec.angle(vec.rotate(vec.fromAngle(0.5), 1))).toBeCloseTo(1.5);
  const box = { x: 0, y: 0, width: 4, height: 4 };
  expect(rect.overlap(box, { ...box, x: 3, y: 1 })).toEqual({ x: 3, y: 1, width: 1, height: 3 });
  expect(rect.overlap(box, { ...box, x: 4 })).toBeUndefined();
  expect([rect.contains(box, rect.center(box)), rect.contains(box, { x: 4, y: 0 })]).toEqual([true, false]);
});
