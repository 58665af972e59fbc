import fc from 'fast-check';
import { Panel, ui } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const KEYS = ['a', 'b', 'i', 's', 'm', 't', 'd', 'x', 'y', 'up', 'down', 'enter', 'escape'];

/** Scenes whose handlers change scene, open panels and block keys. Gives all that they heard. */
async function heard(groups: string[][], releases: boolean) {
  const log = [];
  const scene = (name) => {
    const note = (what) => log.push(`${name} ${what}`);
    const open = (world, item) => {
      const panel = world.spawn(Panel({ items: [item(() => world.despawn(panel))] }));
    };
    const acts = {
      i: ({ scenes }) => scenes.push('bag'),
      s: ({ scenes }) => scenes.switch('main'),
      escape: ({ scenes }) => name === 'bag' && scenes.pop(),
      x: ({ input }) => input.block('a'),
      y: ({ input }) => input.allow('a'),
      d: ({ world, scenes }) => ui.dialog(world, '', '', { Go: () => note('go') && scenes.push('bag') }),
      m: ({ world, scenes }) =>
        open(world, (close) => ui.menu({ Close: () => note('close') && close(), Bag: () => scenes.push('bag') })),
      t: ({ world }) => open(world, (close) => ui.textField('', { submit: (text) => note(`"${text}"`) && close() })),
    };
    return { on: Object.fromEntries(KEYS.map((key) => [key, (context) => note(key) && acts[key]?.(context)])) };
  };
  const { game } = await play(scene('main'), { scenes: { bag: scene('bag') } }, { releases });
  for (const keys of groups) game.press(...keys);
  game.tick(groups.flat().length);
  return log;
}

test.each([true, false])('handlers get the same presses however they are grouped (releases %s)', async (releases) => {
  const groups = fc.array(fc.array(fc.constantFrom(...KEYS), { maxLength: 8 }), { maxLength: 5 });
  const property = fc.asyncProperty(groups, async (grouped) => {
    const singly = grouped.flat().map((key) => [key]);
    expect(await heard(grouped, releases)).toEqual(await heard(singly, releases));
  });
  await fc.assert(property, { seed: 13, numRuns: 150 });
});

test.each([true, false])('later keys wait for the next scene (releases %s)', async (releases) => {
  expect(await heard([['a', 'i', 'b', 'm', 'down', 'enter', 'escape', 'escape', 'a']], releases)).toEqual([
    'main a',
    'main i',
    'bag b',
    'bag m',
    'bag escape',
    'bag escape',
    'main a',
  ]);
});

test('systems do not see the keys that wait, and a key that waits is then held', async () => {
  const log = [];
  const watch = ({ input, scenes }) => log.push(`${scenes.current} ${input.pressed('b')} ${input.held('b')}`);
  const main = { on: { i: ({ scenes }) => scenes.push('bag') }, systems: [watch] };
  const { game } = await play(main, { scenes: { bag: { systems: [watch] } } });
  game.hold('i');
  game.hold('b');
  game.tick(3);
  expect(log).toEqual(['main false false', 'bag true true', 'bag false true']);
});

test('when a system changes scene on a press, the keys that nothing acted on go to the next scene', async () => {
  const log = [];
  const main = {
    on: { a: () => log.push('main a') },
    systems: [({ input, scenes }) => input.pressed('i') && scenes.push('bag')],
  };
  const bag = { on: { a: () => log.push('bag a'), b: () => log.push('bag b') } };
  const { game } = await play(main, { scenes: { bag } });
  game.press('b', 'i', 'a', 'b');
  game.tick();
  expect(log).toEqual(['main a', 'bag b']);
});

test('once a system has changed scene on a press, the rest of the tick sees only the keys before it', async () => {
  const log = [];
  const note = ({ input, scenes }) => {
    for (const key of 'ab') if (input.pressed(key)) log.push(`${scenes.current} ${key}`);
  };
  const open = (context) => {
    if (context.input.pressed('i')) context.scenes.push('bag');
    note(context);
  };
  const { game } = await play({ systems: [open, note] }, { scenes: { bag: { systems: [note] } } });
  game.press('a', 'i', 'b');
  game.tick(2);
  expect(log).toEqual(['main a', 'main a', 'bag b']);
});

test('a `once` press that the next key makes sure is handled once', async () => {
  const log = [];
  const scene = (act) => ({
    bindings: { drop: { keys: ['space'], once: true } },
    on: { drop: (context) => log.push('drop') === 2 && act(context), b: ({ scenes }) => log.push(scenes.current) },
  });
  const main = scene(({ scenes }) => scenes.push('bag'));
  const { game } = await play(main, { scenes: { bag: scene(() => {}) } }, { releases: false });
  game.press('space');
  game.wait(0.3);
  game.press('space');
  game.press('b');
  game.wait(1);
  expect(log).toEqual(['drop', 'drop', 'bag']);
});

test('no key is handled after one that quits', async () => {
  let count = 0;
  const { game } = await play({ on: { q: ({ scenes }) => scenes.quit(), a: () => count++ } });
  game.press('a', 'q', 'a');
  expect(count).toBe(1);
});

test('keys that pile up behind changes of scene are bounded, and none stays down', async () => {
  let [count, held] = [0, true];
  const on = { r: ({ scenes }) => scenes.switch('main'), a: () => count++ };
  const { game } = await play({ on, systems: [({ input }) => (held = input.held('z'))] });
  game.hold('z');
  game.tick();
  for (const key of ['r', ...'a'.repeat(6000), 'z']) {
    if (key !== 'z') game.hold(key);
    game.release(key);
  }
  game.tick(3);
  expect([count, held]).toEqual([5000, false]);
});

test('a burst of keys measures a long text a few times, not once a key', async () => {
  let reads = 0;
  const span = Object.defineProperty({ text: 'word '.repeat(500) }, 'bold', {
    enumerable: true,
    get: () => reads++ > 0,
  });
  const { game, world } = await play();
  const field = ui.textField('', { limit: 1000 });
  world.spawn(Panel({ items: [span, field] }));
  game.press(...'a'.repeat(1000), ...Array(100).fill('down'));
  expect([field.value.length, reads < 20]).toEqual([1000, true]);
});
