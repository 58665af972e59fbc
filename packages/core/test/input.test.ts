import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const bindings = { left: ['left', 'a'], right: ['right', 'd'], jump: ['space'], save: ['ctrl+d'] };

test('a tap is pressed, held and released for exactly one tick', async () => {
  const { game, input } = await play({ bindings });
  const state = () => [input.pressed('jump'), input.held('jump'), input.released('jump')];
  game.press('space');
  expect(state()).toEqual([true, true, true]);
  game.tick();
  expect(state()).toEqual([false, false, false]);
});

test('a held key is pressed once, and repeats', async () => {
  const counts = { pressed: 0, repeated: 0 };
  const count = ({ input }) => {
    for (const kind of ['pressed', 'repeated']) counts[kind] += Number(input[kind]('left'));
  };
  const { game, input } = await play({ bindings, systems: [count] });
  game.hold('a');
  game.wait(1);
  expect([counts, [...input.heldKeys]]).toEqual([{ pressed: 1, repeated: 16 }, ['a']]);
});

test('presses come in order, and handlers are called for each', async () => {
  const log: string[] = [];
  const { game, input } = await play({ bindings, on: { left: () => log.push('left'), x: () => log.push('x') } });
  game.press('a', 'x', 'right', 'left');
  expect([input.presses, log]).toEqual([
    ['left', 'right', 'left'],
    ['left', 'x', 'left'],
  ]);
});

test('on an axis the later key wins, and the earlier takes over again', async () => {
  const { game, input } = await play({ bindings });
  const axis = () => {
    game.tick();
    return input.axis('left', 'right');
  };
  const seen = [axis()];
  for (const act of [() => game.hold('a'), () => game.hold('d'), () => game.release('d')]) {
    act();
    seen.push(axis());
  }
  expect(seen).toEqual([0, -1, 1, -1]);
});

test('spare modifiers are ignored unless a binding wants them', async () => {
  const { game, input } = await play({ bindings });
  game.press('shift+d', 'ctrl+a', 'ctrl+d');
  expect(input.presses).toEqual(['right', 'left', 'save']);
});

test('a blocked key does nothing until it is allowed', async () => {
  const { game, input } = await play({ bindings });
  input.block('a');
  game.press('a', 'right');
  expect(input.presses).toEqual(['right']);
  input.allow('a');
  game.press('a');
  expect(input.presses).toEqual(['left']);
});

test('losing focus lets go of keys and buttons', async () => {
  const { game, input } = await play({ bindings: { ...bindings, jump: ['mouse-left'] } }, { mouse: true });
  game.hold('a');
  game.send({ type: 'mouse', action: 'press', button: 'mouse-left', column: 3, row: 2 });
  expect([input.held('jump'), input.mouse]).toEqual([true, { x: 3, y: 5, column: 3, row: 2, moved: true }]);
  game.send({ type: 'focus', focused: false });
  expect([...input.heldKeys]).toEqual([]);
});

test('with no releases, running outlives a jump', async () => {
  const { game, input } = await play({ bindings }, {}, { releases: false });
  game.hold('d');
  game.wait(1);
  game.press('space');
  game.wait(0.5);
  expect([input.hasReleases, input.held('right')]).toEqual([false, true]);
});

test('a repeat of its own replaces the system one', async () => {
  const ticks: number[] = [];
  const slide = { keys: ['a'], repeat: { delay: 0.2, every: 0.05 } };
  const { game } = await play({
    bindings: { slide },
    systems: [({ input, time }) => input.repeated('slide') && ticks.push(time.tick)],
  });
  game.hold('a');
  game.tick(20);
  expect(ticks).toEqual([1, 13, 16, 19]);
});

test('with no releases, a hold is one press of a `once` action, and each tap still counts', async () => {
  let drops = 0;
  const scene = { bindings: { drop: { keys: ['space'], once: true } }, on: { drop: () => drops++ } };
  const { game } = await play(scene, {}, { releases: false });
  for (const held of [1, 2]) {
    game.hold('space');
    game.wait(2);
    game.release('space');
    game.wait(1);
    expect(drops).toBe(held);
  }
  for (const gap of [0.15, 0.5, 0.3, 1]) {
    game.press('space');
    game.wait(gap);
  }
  expect(drops).toBe(6);
});

test('with no releases, `tapSeconds` keeps a tap short and a hold going', async () => {
  let moved = 0;
  const scene = {
    bindings: { go: { keys: ['d'], tapSeconds: 0.1 } },
    systems: [({ input }) => (moved += input.axis('a', 'go'))],
  };
  const { game } = await play(scene, {}, { releases: false });
  game.press('d');
  game.wait(2);
  expect(moved).toBe(7);
  game.hold('d');
  game.wait(1);
  moved = 0;
  game.wait(1);
  expect(moved).toBe(60);
});

test('wrong names get the nearest right one', async () => {
  await expect(play({ bindings: { back: ['esc'] } })).rejects.toThrow('Unknown key "esc". Did you mean "escape"?');
  await expect(play({ bindings: { up: ['W'] } })).rejects.toThrow('write "w" or "shift+w"');
  await expect(play({ bindings, on: { jmup: () => {} } })).rejects.toThrow('Did you mean "jump"?');
  const { input } = await play({ bindings });
  expect(() => input.held('rihgt')).toThrow('Did you mean "right"?');
});
