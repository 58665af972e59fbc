import { defineResource, defineScene } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const idle = (name, placing = {}) => ({ name, run: () => {}, ...placing });

describe('systems', () => {
  test('run by phase, then plugins first, then as listed, but for before and after', async () => {
    const log: string[] = [];
    const step = (name, placing = {}) => ({ name, run: () => log.push(name), ...placing });
    const shared = { name: 'shared', systems: [step('plugin')] };
    const { game } = await play({
      plugins: [shared, { name: 'other', plugins: [shared] }],
      systems: [
        step('late', { phase: 'late' }),
        step('b', { after: ['a'] }),
        step('a'),
        step('c'),
        step('first', { before: ['plugin'] }),
        step('never', { when: () => false }),
        step('input', { phase: 'input' }),
      ],
    });
    game.tick();
    expect(log).toEqual(['input', 'first', 'plugin', 'a', 'b', 'c', 'late']);
  });

  test.each([
    [[idle('a', { after: ['b'] }), idle('b', { after: ['a'] })], '"a" after "b" after "a"'],
    [[idle('steer'), idle('b', { after: ['stear'] })], 'System "b": Unknown system "stear". Did you mean "steer"?'],
    [[idle('a', { after: ['move'] })], '"ttycade:move" (phase physics) cannot run before "a" (phase update)'],
    [[idle('a', { phase: 'phisics' })], 'Did you mean "physics"?'],
    [[idle('a', { evrey: 1 })], 'Did you mean "every"?'],
    [[idle('a', { every: 0 })], 'at least 0.001 seconds'],
  ])('a wrong order %# is refused at the start, even in a later scene', async (systems, message) => {
    await expect(play({}, { scenes: { later: { systems } } })).rejects.toThrow(message);
  });

  test('before and after take the function, whatever it is called', async () => {
    const log: string[] = [];
    const [a, b, c] = ['a', 'b', 'c'].map((name) => () => log.push(name));
    const { game } = await play({ systems: [{ run: a, after: [b] }, b, { run: c, before: [b] }] });
    game.tick();
    expect(log).toEqual(['c', 'b', 'a']);
    await expect(play({ systems: [{ run: a, after: [b] }] })).rejects.toThrow('Add it to the scene');
  });

  // Every name that 0.1.0 answered to.
  test.each([
    ...['on', 'expireFilters', 'ageGlimpses', 'operatePanels', 'followFocus'].map((name) => [name, 'input']),
    ...['timers', 'tweens'].map((name) => [name, 'update']),
    ...['controlPlatformers', 'move', 'moveBodies'].map((name) => [name, 'physics']),
    ...['followParents', 'animate', 'findContacts', 'moveParticles', 'moveCamera'].map((name) => [name, 'late']),
  ])("the engine's %s keeps its name, which a game may use too", async (name, phase) => {
    const log: string[] = [];
    const step = (name, placing) => ({ name, run: () => log.push(name), ...placing });
    await play({ systems: [idle('a', { phase, before: [name] }), idle('b', { phase, after: [name] })] });
    for (const own of ['input', 'late']) {
      const systems = [step('last', { phase: own, after: [name] }), step(name, { phase: own })];
      (await play({ systems: [...systems, step('first', { phase: own, before: [name] })] })).game.tick();
      expect(log.splice(0)).toEqual(['first', name, 'last']);
    }
  });

  test('an error names the system, the scene and the tick', async () => {
    const explode = ({ time }) => {
      if (time.tick === 3) throw new Error('boom');
    };
    const { game } = await play({ systems: [explode] });
    expect(() => game.tick(5)).toThrow('"explode" failed in scene "main" at tick 3: boom');
  });

  test('an async system is refused', async () => {
    const { game } = await play({ systems: [async () => {}] });
    expect(() => game.tick()).toThrow('It is async');
  });

  test('every keeps exact time, and follows a changing interval without a burst', async () => {
    const ticks: number[] = [];
    let interval = 0.5;
    const { game } = await play({ systems: [{ run: ({ time }) => ticks.push(time.tick), every: () => interval }] });
    game.tick(85);
    interval = 0.1;
    game.tick(7);
    expect(ticks).toEqual([30, 60, 86, 91]);
  });

  test('tick rate, time scale and pause', async () => {
    let updates = 0;
    const togglePause = ({ time }) => {
      time.paused = !time.paused;
    };
    const { game, time } = await play({ tickRate: 10, on: { p: togglePause }, systems: [() => updates++] });
    time.scale = 0.5;
    game.wait(1);
    expect([updates, time.delta]).toEqual([10, 0.05]);
    game.press('p');
    const before = [updates, time.elapsed];
    game.wait(5);
    expect([updates, time.elapsed]).toEqual(before);
    game.press('p');
    game.tick();
    expect(updates).toBe(before[0] + 1);
  });
});

describe('scenes', () => {
  const Score = defineResource('Score', { points: 0 });
  const Best = defineResource('Best', { points: 0 }, { scope: 'game' });

  test('a switch carries the data given and what the game shares, and nothing else', async () => {
    const { game, world, scenes, timers } = await play({}, { scenes: { next: {} } });
    const entity = world.spawn();
    timers.after(0.5, () => expect.unreachable());
    world.resource(Best).points = 9;
    scenes.switch('next', Score({ points: 4 }));
    game.wait(1);
    game.world.spawn();
    expect([game.scene, game.world.resource(Score), game.world.resource(Best)]).toEqual([
      'next',
      { points: 4 },
      { points: 9 },
    ]);
    expect(game.world.isAlive(entity)).toBe(false);
    game.world.resource(Score).points = 5;
    scenes.switch('next');
    game.tick();
    expect(game.world.resource(Score).points).toBe(0);
  });

  test('data that is handed on is a copy', async () => {
    const Board = defineResource('Board', { rows: [[0]] });
    const rows = [[1]];
    const { world } = await play({}, {}, { resources: [Board({ rows })] });
    world.resource(Board).rows[0][0]++;
    expect([rows, world.resource(Board).rows]).toEqual([[[1]], [[2]]]);
  });

  test('a pushed scene freezes the one below, shows over it, and answers it', async () => {
    const log: string[] = [];
    const hooks = (name) =>
      Object.fromEntries(['enter', 'resume', 'exit'].map((hook) => [hook, () => log.push(`${hook} ${name}`)]));
    const pause = defineScene({
      ...hooks('pause'),
      on: { escape: ({ scenes }) => scenes.pop(Score({ points: 1 })) },
      draw: ({ screen }) => screen.text(5, 0, 'paused'),
    });
    const { game, time, world } = await play(
      {
        ...hooks('main'),
        on: { escape: ({ scenes }) => scenes.push('pause') },
        draw: ({ screen }) => screen.text(0, 0, 'game'),
      },
      { scenes: { pause } },
    );
    game.press('escape');
    game.wait(1);
    expect([game.lines()[0], time.tick]).toEqual(['game paused', 1]);
    game.press('escape');
    expect([game.scene, world.resource(Score).points]).toEqual(['main', 1]);
    expect(log).toEqual(['enter main', 'enter pause', 'exit pause', 'resume main']);
  });

  test('a scene with a background hides those below', async () => {
    const { game, scenes } = await play(
      { draw: ({ screen }) => screen.text(0, 0, 'game') },
      { scenes: { map: { background: 'navy' } } },
    );
    scenes.push('map');
    game.tick();
    expect([game.text().trim(), game.pixels().get(0, 0)]).toEqual(['', 0x000080]);
  });

  test('quit leaves each scene once and gives its status', async () => {
    let exits = 0;
    const { game } = await play({ on: { q: ({ scenes }) => scenes.quit(3) }, exit: () => exits++ });
    game.press('q');
    game.tick(5);
    expect([game.exitStatus, exits]).toEqual([3, 1]);
  });

  test('an unknown scene and an endless chain of switches are errors', async () => {
    const { scenes } = await play({}, { scenes: { over: {} } });
    expect(() => scenes.switch('ovre')).toThrow('Unknown scene "ovre". Did you mean "over"?');
    await expect(play({ enter: (context) => context.scenes.switch('main') })).rejects.toThrow('keep changing');
  });
});
