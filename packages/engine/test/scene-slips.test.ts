import { Session } from '@ttycade/engine';
import { Panel, ui } from 'ttycade';
import { expect, test } from 'vitest';
import { faultsAtExtremes } from '../../../test/support/extremes.ts';
import { play } from '../../../test/support/play.ts';

const PLACES = {
  system: (run) => ({ systems: [run] }),
  when: (when) => ({ systems: [{ run() {}, when }] }),
  hook: (enter) => ({ enter }),
  handler: (enter) => ({ on: { enter } }),
  draw: (draw) => ({ draw }),
  timer: (run) => ({ enter: ({ timers }) => timers.after(0, run) }),
  tween: (onDone) => ({ enter: ({ tweens }) => tweens.to({ x: 0 }, { x: 1 }, { seconds: 0, onDone }) }),
  choice: (Go) => ({ enter: ({ world }) => ui.dialog(world, '', '', { Go }) }),
  submit: (submit) => ({ enter: ({ world }) => world.spawn(Panel({ items: [ui.textField('', { submit })] })) }),
  change: (change) => ({ enter: ({ world }) => world.spawn(Panel({ items: [ui.slider('', { change })] })) }),
};

async function run(scene, settings = {}) {
  const { game } = await play(scene, settings);
  game.press('right', 'enter');
  game.text();
  return game;
}

test.each(Object.keys(PLACES))('a generator or an async function as a %s is reported', async (place) => {
  function* steps() {}
  await expect(run(PLACES[place](() => steps()))).rejects.toThrow('returns a generator');
  await expect(run(PLACES[place](async function* () {}))).rejects.toThrow('returns a generator');
  await expect(run(PLACES[place](async () => {}))).rejects.toThrow('is async');
  await run(PLACES[place](() => new Map().keys()));
});

test.each(['timer', 'tween', 'choice', 'submit', 'change'])('a plain %s may start outside work', async (place) => {
  let sent = 0;
  const send = async () => sent++;
  await run(PLACES[place](() => send()));
  expect(sent).toBe(1);
});

test.each([(input) => input.held('mouse-left'), (input) => input.pressed('wheel-up'), (input) => input.mouse])(
  'asking for the mouse %# needs mouse: true',
  async (ask) => {
    const scene = { systems: [({ input }) => ask(input)] };
    await expect(run(scene)).rejects.toThrow('Add mouse: true');
    await run(scene, { mouse: true });
  },
);

test('Shift with a symbol or a digit is reported', async () => {
  await expect(run({ on: { 'shift+.'() {} } })).rejects.toThrow('the character that it types');
  await expect(run({ bindings: { one: ['ctrl+shift+1'] } })).rejects.toThrow('"ctrl+shift+1"');
  await expect(run({ systems: [({ input }) => input.held('shift+/')] })).rejects.toThrow('"shift+/"');
  await run({ bindings: { fine: ['shift+é', 'shift+tab', 'shift+space', '>', 'ctrl+.'] } });
});

test('a scene named by a whole number is reported', async () => {
  await expect(run({}, { scenes: { 1: {} } })).rejects.toThrow('starts in the scene "1"');
  await run({}, { scenes: { '01': {}, '1-2': {} } });
});

test('two pops go back two scenes from a handler, and are one from two askers', async () => {
  const push = (name) => ({ enter: ({ scenes }) => scenes.push(name) });
  const stacked = (c) => run(push('b'), { scenes: { b: push('c'), c } });
  const pops = (count) => (context) => Array.from({ length: count }, () => context.scenes.pop());
  expect((await stacked({ on: { enter: pops(2) } })).scene).toBe('main');
  expect((await stacked({ on: { enter: pops(1) }, systems: [pops(1), pops(1)] })).scene).toBe('b');
  await expect(stacked({ systems: [pops(2)] })).rejects.toThrow('pop twice in a handler');
  await expect(stacked({ on: { enter: pops(3) } })).rejects.toThrow('No scene is left');
});

test('bindings that are changed in place take effect', async () => {
  const bindings = { jump: ['space'] };
  const { game, input } = await play({ bindings });
  bindings.jump[0] = 'w';
  game.press('space', 'w');
  expect(input.presses).toEqual(['jump']);
  bindings.jump = ['k'];
  game.press('w');
  expect(input.presses).toEqual([]);
});

test('extreme numbers in bindings, systems and scenes work or are refused', async () => {
  const uses = [
    (x, scene) => (scene.tickRate = x),
    (x, scene) => (scene.tickRate = 1 / x),
    (x, scene) => scene.systems.push({ run() {}, every: x }),
    (x, scene) => scene.systems.push({ run() {}, every: () => x }),
    (x, scene) => (scene.enter = ({ time }) => (time.scale = x)),
    (x, scene) => (scene.enter = ({ scenes }) => scenes.quit(x)),
    (x, scene) => (scene.bindings.go = { keys: ['a'], tapSeconds: x, repeat: { delay: x, every: x } }),
  ];
  const faults = uses.flatMap((use) =>
    faultsAtExtremes((x) => {
      const scene = { bindings: { go: ['a'] }, systems: [({ input }) => input.repeated('go'), { run() {}, every: 1 }] };
      use(x, scene);
      const session = new Session({ name: 'g', scenes: { scene } }, { seed: 1, releases: true, columns: 9, rows: 9 });
      session.tick([{ type: 'press', key: 'a' }]);
      session.tick([]);
    }),
  );
  expect(faults).toEqual([]);
});

test('each of several clicks in a tick is handled at its own place', () => {
  const columns = [];
  const scenes = { main: { on: { 'mouse-left': ({ input }) => columns.push(input.mouse.column) } } };
  const session = new Session({ name: 'g', mouse: true, scenes }, { seed: 1, releases: true, columns: 9, rows: 9 });
  session.tick([2, 5].map((column) => ({ type: 'mouse', action: 'press', button: 'mouse-left', column, row: 0 })));
  expect(columns).toEqual([2, 5]);
});

test('a push that is asked for twice in a tick happens once', async () => {
  const twice = ({ scenes }) => ['bag', 'bag'].map((name) => scenes.push(name));
  const { game } = await play({ on: { i: twice } }, { scenes: { bag: { on: { i: ({ scenes }) => scenes.pop() } } } });
  game.type('ii');
  expect(game.scene).toBe('main');
});
