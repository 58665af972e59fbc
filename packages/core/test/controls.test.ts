import { Panel, ui } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

// With `releases: false`, the test keyboard sends what xterm does: presses, and repeats of the last key struck alone.
async function start(scene, releases = false, settings = {}) {
  const { game, input, scenes } = await play(scene, settings, { releases });
  const held = () => Object.keys(scene.bindings).filter((action) => input.held(action));
  /** Each different set of held actions, tick by tick. */
  const watch = (seconds) => {
    const seen = new Set<string>();
    for (let tick = 0; tick < seconds * 60; tick++) {
      game.tick();
      seen.add(held().join('+'));
    }
    return [...seen];
  };
  return { game, input, scenes, held, watch };
}

const walking = {
  left: { keys: ['left'], outlives: ['up', 'down', 'fire'] },
  right: { keys: ['right'], outlives: ['up', 'down', 'fire'] },
  up: { keys: ['up'], outlives: ['left', 'right', 'fire'] },
  down: { keys: ['down'], outlives: ['left', 'right', 'fire'] },
  fire: ['space'],
};
const ship = {
  left: { keys: ['left'], tapSeconds: 0.1, outlives: ['fire'] },
  thrust: { keys: ['up'], latch: { until: ['down'] } },
  fire: { keys: ['space'], latch: { until: ['fire'] } },
};
const tank = (player, [up, left, down, right]) => {
  const way = (key, opposite, ...others) => ({
    keys: [key],
    latch: { opposite: opposite + player, until: others.map((other) => other + player) },
  });
  return {
    [`up${player}`]: way(up, 'down', 'left', 'right'),
    [`down${player}`]: way(down, 'up', 'left', 'right'),
    [`left${player}`]: way(left, 'right', 'up', 'down'),
    [`right${player}`]: way(right, 'left', 'up', 'down'),
  };
};
const tanks = { ...tank(0, 'wasd'), ...tank(1, ['up', 'left', 'down', 'right']) };

describe.each([true, false])('with releases: %s', (releases) => {
  test('thrust, turn and fire are held together', async () => {
    const { game, watch } = await start({ bindings: ship }, releases);
    for (const key of ['up', 'space', 'left']) {
      game.hold(key);
      game.wait(0.8);
    }
    expect(watch(4)).toEqual(['left+thrust+fire']);
  });

  test('a diagonal lasts, is no faster, and ends when the keys come up', async () => {
    const { game, input, watch } = await start({ bindings: walking }, releases);
    game.hold('up');
    game.wait(0.2);
    game.hold('right');
    expect(watch(5)).toEqual(['right+up']);
    const { x, y } = input.vector('left', 'right', 'up', 'down');
    expect([x, y]).toEqual([expect.closeTo(Math.SQRT1_2), expect.closeTo(-Math.SQRT1_2)]);
    game.release('up');
    game.release('right');
    game.wait(0.15);
    expect(input.vector('left', 'right', 'up', 'down')).toEqual({ x: 0, y: 0 });
  });

  test("one player's fire key does not keep the other's released key held", async () => {
    const { game, watch } = await start({ bindings: { up: { keys: ['w'], outlives: ['f'] } } }, releases);
    const tap = (key) =>
      [1, 2, 3, 4, 5, 6].flatMap(() => {
        game.press(key);
        return watch(0.3);
      });
    game.hold('w');
    game.wait(1);
    expect(new Set(tap('f'))).toEqual(new Set(['up']));
    game.release('w');
    expect(new Set(tap('m'))).toEqual(new Set(['']));
  });

  test('only handlers that ask get auto-repeats, as often as `repeated` is true', async () => {
    const counts = { step: 0, polled: 0, plain: 0 };
    const { game } = await start(
      {
        bindings: { step: { keys: ['x'], autoRepeat: true } },
        on: { step: () => counts.step++, x: () => counts.plain++ },
        systems: [({ input }) => void (input.repeated('step') && counts.polled++)],
      },
      releases,
    );
    game.hold('x');
    game.wait(0.99);
    expect(counts).toEqual({ step: 16, polled: 16, plain: releases ? 1 : 2 });
  });
});

test('where releases are real, the options change nothing', async () => {
  const fancy = { ...walking, ...tank(0, 'wasd'), fire: ship.fire };
  const plain = Object.fromEntries(Object.entries(fancy).map(([action, { keys }]) => [action, keys]));
  const games = [await start({ bindings: fancy }, true), await start({ bindings: plain }, true)];
  const keys = Object.values(plain).flat();
  const down = new Set();
  for (let step = 0, seed = 1; step < 500; step++) {
    seed = (seed * 48271) % 2147483647;
    const key = keys[seed % keys.length];
    const act = down.delete(key) ? 'release' : down.add(key) && 'hold';
    const [one, other] = games.map(({ game, input, held }) => {
      game[act](key);
      game.tick();
      return [held(), input.released('fire'), input.vector('left0', 'right', 'up', 'down0')];
    });
    expect(one).toEqual(other);
  }
});

describe('a latch', () => {
  test('can be stopped by the game, is then released once, and starts again', async () => {
    const { game, input, watch } = await start({ bindings: ship });
    game.press('up', 'space');
    input.unlatch('thrust');
    game.tick();
    expect(input.released('thrust')).toBe(true);
    expect([watch(1), input.released('thrust')]).toEqual([['fire'], false]);
    game.press('up');
    expect(watch(1)).toEqual(['thrust+fire']);
  });

  test('lets two players drive at once, turn, stop and go back', async () => {
    const { game, watch } = await start({ bindings: tanks });
    const after = (...keys) => {
      game.press(...keys);
      return watch(1.5).join();
    };
    expect([after('w'), after('left'), after('m'), after('d'), after('right'), after('a'), after('a')]).toEqual([
      ...['up0', 'up0+left1', 'up0+left1', 'right0+left1'],
      ...['right0', '', 'left0'],
    ]);
    game.hold('d');
    expect(watch(1)).toEqual(['', 'right0']);
  });

  test("is neither ended nor started by the other player's held fire key", async () => {
    const { game, input } = await start({ bindings: { ...tanks, fire1: ['m'] } });
    const ways = ['w', 's'].map((key) => {
      game.press(key);
      game.hold('m');
      game.wait(2);
      game.release('m');
      return input.axis('up0', 'down0');
    });
    expect(ways).toEqual([-1, 0]);
  });

  test('is released once, when it is stopped', async () => {
    const log: number[] = [];
    const note = ({ input, time }) => void (input.released('thrust') && log.push(time.tick));
    const { game } = await start({ bindings: ship, systems: [note] });
    game.press('up');
    game.tick(120);
    game.press('down');
    game.tick(120);
    expect(log).toEqual([122]);
  });

  test('toggles by taps, quick or slow, and not by a hold', async () => {
    const { game, held, watch } = await start({ bindings: ship });
    game.hold('space');
    expect(watch(2)).toEqual(['fire']);
    game.release('space');
    game.wait(1);
    const states = [0.3, 0.3, 1, 0.3].map((seconds) => {
      game.press('space');
      game.wait(seconds);
      return held().join();
    });
    expect(states).toEqual(['', 'fire', '', 'fire']);
  });

  test('gives an axis to the later press', async () => {
    const latch = { until: ['x'] };
    const { game, input } = await start({ bindings: { less: { keys: ['q'], latch }, more: { keys: ['e'], latch } } });
    const axes = [...'qeqx'].map((key) => {
      game.press(key);
      game.wait(1);
      return input.axis('less', 'more');
    });
    expect(axes).toEqual([-1, 1, -1, 0]);
  });

  test('ends with lost focus, a pause, or releases that turn out to be real', async () => {
    const settings = { scenes: { pause: { on: { p: ({ scenes }) => scenes.pop() } } } };
    const { game, held } = await start(
      { bindings: ship, on: { p: ({ scenes }) => scenes.push('pause') } },
      false,
      settings,
    );
    const blur = () => game.send({ type: 'focus', focused: false });
    const pause = () => game.press('p', 'p');
    const learn = () => game.send({ type: 'releases', real: true });
    for (const interrupt of [blur, pause, learn]) {
      game.press('up');
      game.wait(1);
      expect(held()).toEqual(['thrust']);
      interrupt();
      game.tick(3);
      expect(held()).toEqual([]);
    }
  });

  test.each(['w', 's', 'x'])('ends for good when a text field takes %s, one of its keys', async (key) => {
    const bindings = { go: { keys: ['w'], latch: { until: ['x'], opposite: 's' } } };
    const { game, input, watch } = await start({ bindings });
    game.press('w');
    const field = ui.textField('Say');
    const panel = game.world.spawn(Panel({ items: [field] }));
    game.wait(1);
    game.press('a');
    expect(watch(1)).toEqual(['go']);
    game.press(key);
    expect([field.value, input.released('go'), watch(1)]).toEqual([`a${key}`, true, ['']]);
    game.press('w');
    game.world.despawn(panel);
    expect(watch(1)).toEqual(['']);
  });

  test.each(['switch', 'push'] as const)('does not follow into the next scene on a %s', async (change) => {
    const seen = new Set<boolean>();
    const next = { bindings: ship, systems: [({ input }) => void seen.add(input.held('thrust'))] };
    const { game, scenes } = await start({ bindings: ship }, false, { scenes: { next } });
    game.press('up');
    game.wait(1);
    scenes[change]('next');
    game.wait(1);
    expect([...seen]).toEqual([false]);
  });

  test('lasts through paused time, and can be stopped in it', async () => {
    const { game, watch } = await start({ bindings: ship });
    game.press('up');
    game.time.paused = true;
    expect(watch(1)).toEqual(['thrust']);
    game.press('down');
    game.time.paused = false;
    expect(watch(1)).toEqual(['']);
  });

  test('is not set by a blocked key or a mouse button', async () => {
    const bindings = { fire: { keys: ['f', 'mouse-left'], latch: { until: ['x'] } } };
    const { game, input, watch } = await start({ bindings }, false, { mouse: true });
    const click = (action) => game.send({ type: 'mouse', action, button: 'mouse-left', column: 0, row: 0 });
    input.block('f');
    game.press('f');
    input.allow('f');
    expect(watch(1)).toEqual(['']);
    click('press');
    expect(watch(1)).toEqual(['fire']);
    click('release');
    expect([input.released('fire'), watch(1)]).toEqual([true, ['']]);
  });
});

test('a tap that is over does not outlive the next key, but a hold does', async () => {
  const { game, input } = await start({ bindings: { ...ship, fire: ['space'] } });
  const turnsAfter = (seconds) => {
    game.hold('left');
    game.wait(seconds);
    game.hold('space');
    game.wait(2);
    const isTurning = input.held('left');
    for (const key of ['left', 'space']) game.release(key);
    game.wait(1);
    return isTurning;
  };
  expect([turnsAfter(0.3), turnsAfter(1)]).toEqual([false, true]);
});

test("handlers follow a binding's own repeat", async () => {
  let steps = 0;
  const bindings = { step: { keys: ['x'], autoRepeat: true, repeat: { delay: 0.2, every: 0.1 } } };
  const { game } = await start({ bindings, on: { step: () => steps++ } }, true);
  game.hold('x');
  game.wait(0.95);
  expect(steps).toBe(9);
});

test('repeats that arrive together each count, until the scene is left', async () => {
  let steps = 0;
  const step = ({ scenes }) => void (++steps === 5 && scenes.switch('over'));
  const scene = { tickRate: 2, bindings: { step: { keys: ['x'], autoRepeat: true } }, on: { step } };
  const { game } = await start(scene, false, { scenes: { over: {} } });
  game.hold('x');
  const counts = [1, 2, 3, 4].map(() => {
    game.tick();
    return steps;
  });
  expect([counts, game.scene]).toEqual([[1, 2, 5, 5], 'over']);
});

test.each([
  [{ latch: true }, /must say what stops it/],
  [{ latch: { until: 'down' } }, /must say what stops it/],
  [{ latch: { untill: ['down'] } }, /until/],
  [{ latch: { until: ['brak'] } }, /"latch" of "go".*brake/],
  [{ outlives: 'brake' }, /must be a list/],
  [{ outlives: ['brak'] }, /"outlives" of "go".*brake/],
  [{ latch: { opposite: 'brake' }, tapSeconds: 0.1 }, /Keep one/],
])('%j is refused', async (options, message) => {
  await expect(start({ bindings: { go: { keys: ['up'], ...options }, brake: ['x'] } })).rejects.toThrow(message);
});
