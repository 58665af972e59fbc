import { type Context, defineEvent, type Entity, Position, type Script, type Steps, tween } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

describe('a script waits', () => {
  test('for seconds, a tick, a tween, a helper, a script and a condition', async () => {
    const { game, scripts, time } = await play();
    const door = { y: 0 };
    const ticks: number[] = [];
    function* helper(): Steps<number> {
      yield 0.5;
      return time.tick;
    }
    const older = scripts.run(function* () {
      yield 3;
    });
    const script = scripts.run(function* () {
      ticks.push(time.tick);
      yield 1;
      ticks.push(time.tick);
      yield;
      yield 0;
      ticks.push(time.tick);
      yield* tween(door, { y: 8 }, { seconds: 1 });
      ticks.push(time.tick);
      ticks.push(yield* helper());
      yield older;
      ticks.push(time.tick);
      yield () => time.tick >= 200;
      ticks.push(time.tick);
    });
    game.tick(199);
    expect(script.done).toBe(false);
    game.tick();
    expect([ticks, door.y, script.done]).toEqual([[0, 60, 62, 122, 152, 180, 200], 8, true]);
  });

  test.each([0.004, 0.025, 0.4])('in a loop of %d s, in step with timers.every', async (seconds) => {
    const { game, scripts, timers, time } = await play();
    const [beats, expected]: number[][] = [[], []];
    timers.every(seconds, () => expected.push(time.tick));
    scripts.run(function* () {
      for (;;) {
        yield seconds;
        beats.push(time.tick);
      }
    });
    game.wait(2);
    expect(beats).toHaveLength(Math.round(2 / seconds));
    expect(beats).toEqual(expected);
  });

  test('for a new press each time, even if that key started it', async () => {
    let answers = 0;
    function* ask({ input }: Context): Steps {
      for (; ; answers++) yield () => input.pressed('enter');
    }
    let script: Script | undefined;
    const { game } = await play({ on: { enter: ({ scripts }) => (script ??= scripts.run(ask)) } });
    const counts = [1, 2, 3].map(() => {
      game.press('enter');
      game.tick(3);
      return answers;
    });
    expect(counts).toEqual([0, 1, 2]);
  });

  test('for an event that a later system sends', async () => {
    const Rang = defineEvent('Rang');
    const { game, scripts } = await play({ systems: [({ world, time }) => time.tick === 5 && world.emit(Rang())] });
    const script = scripts.run(function* ({ world }) {
      yield () => world.events(Rang).length;
    });
    game.tick(5);
    expect(script.done).toBe(false);
    game.tick();
    expect(script.done).toBe(true);
  });

  test('no longer for a tween that is stopped, taken over or despawned', async () => {
    const { game, scripts, tweens, world } = await play();
    const entity = world.spawn(Position());
    const targets = [{ x: 0 }, { x: 0 }, world.get(entity, Position), { x: 0 }];
    const waiting = targets.map((target) => scripts.run(() => tween(target, { x: 9 }, { seconds: 9 })));
    game.tick();
    tweens.stop(targets[0]);
    tweens.to(targets[1], { x: 1 }, { seconds: 9 });
    world.despawn(entity);
    game.tick(2);
    expect(waiting.map(({ done }) => done)).toEqual([true, true, true, false]);
  });

  test("on its scene's clock: paused, covered or slowed", async () => {
    const { game, scripts, scenes, time } = await play({}, { scenes: { menu: {} } });
    const script = scripts.run(function* () {
      yield 1;
    });
    time.paused = true;
    game.wait(2);
    scenes.push('menu');
    game.tick();
    time.paused = false;
    game.wait(2);
    scenes.pop();
    game.tick();
    time.scale = 0.5;
    game.tick(119);
    expect(script.done).toBe(false);
    game.tick();
    expect(script.done).toBe(true);
  });
});

describe('a script ends', () => {
  const endings: Record<string, (context: Context, script: Script, owner: Entity) => void> = {
    'when stopped': (_, { stop }) => stop(),
    'with its entity': ({ world }, _, owner) => world.despawn(owner),
    'with its scene': ({ scenes }) => scenes.switch('main'),
    'with the game': ({ scenes }) => scenes.quit(),
  };
  test.each(Object.keys(endings))('%s, cleans up once and stops its tween', async (ending) => {
    const { game, ...context } = await play();
    const [owner, door, log] = [context.world.spawn(), { y: 0 }, [] as unknown[]];
    const script = context.scripts.run(function* (_, self) {
      try {
        yield* tween(door, { y: 60 }, { seconds: 1 });
        log.push('went on');
      } finally {
        log.push(self);
      }
    }, owner);
    game.tick(10);
    context.timers.after(0, () => endings[ending](context, script, owner));
    game.tick(100);
    expect([script.done, log]).toEqual([true, [owner]]);
    expect(door.y).toBeLessThan(11.01);
  });

  test('at its next yield if it stops itself, even through a script that it starts', async () => {
    const { game, scripts } = await play();
    const log: string[] = [];
    const script: Script = scripts.run(function* () {
      yield;
      scripts.run(function* () {
        script.stop();
        yield;
      });
      log.push('before');
      yield;
      log.push('after');
    });
    game.tick(5);
    expect(log).toEqual(['before']);
  });

  test('before it starts if its owner is gone', async () => {
    const { scripts, world } = await play();
    const owner = world.spawn();
    world.despawn(owner);
    const script = scripts.run(function* () {
      yield world.get(owner, Position).x;
    }, owner);
    expect(script.done).toBe(true);
  });
});

describe('an error', () => {
  test("names the script, scene and tick, and keeps the game's own line", async () => {
    const { game, scripts } = await play();
    scripts.run(function* intro() {
      yield 0.5;
      throw new Error('No crown.');
    });
    expect(() => game.wait(1)).toThrow(
      expect.objectContaining({
        message: expect.stringContaining('scene "main" at tick 30: Script "intro": No crown.'),
        cause: expect.objectContaining({ stack: expect.stringMatching(/^.*\n.*scripts\.test\.ts/) }),
      }),
    );
  });

  test.each<[unknown, string]>([
    [-1, '0 or more seconds'],
    [Number.NaN, '0 or more seconds'],
    [false, 'type boolean. Yield seconds, a function'],
    [Promise.resolve(), 'type object'],
    [tween({ x: 0 }, { x: 1 }, { seconds: 1 }), 'Write yield*'],
    [async () => false, 'is async'],
    [() => JSON.parse('{'), 'JSON'],
  ])('explains a yield of %s', async (wait, message) => {
    const { game, scripts } = await play();
    scripts.run(function* slip() {
      yield;
      yield wait as number;
    });
    const says = (text: string) => expect.stringContaining(text);
    expect(() => game.tick(2)).toThrow(
      expect.objectContaining({ message: says(message), cause: expect.objectContaining({ message: says('"slip"') }) }),
    );
  });

  test('explains what is no generator function', async () => {
    const { scripts } = await play();
    for (const slip of [() => {}, async function* () {}, tween({}, {}, { seconds: 1 })]) {
      expect(() => scripts.run(slip as never)).toThrow('Write scripts.run(function* name()');
    }
  });
});
