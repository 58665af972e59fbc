import type { Surface } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

test.each(['#00000080', { text: ' ', background: '#00000080' }])(
  'the background %j tints the scene below',
  async (background) => {
    let surface: Surface;
    const below = { background: 0xfe0000, draw: ({ screen }) => screen.text(0, 0, 'low', { color: 0x00fe00 }) };
    const draw = ({ screen }) => {
      screen.text(0, 1, 'top', { color: 0x00fe00 });
      surface = screen;
    };
    const { game, scenes } = await play(below, { width: 6, height: 4, scenes: { pause: { background, draw } } });
    scenes.push('pause');
    game.tick();
    expect([game.pixels().get(5, 3), game.pixels().get(0, 0), surface.get(0, 1).color]).toEqual([
      0x7f0000, 0x7f0000, 0x00fe00,
    ]);
    if (typeof background === 'string') expect(surface.get(0, 0)).toMatchObject({ text: 'l', color: 0x007f00 });
  },
);

test.each(['navy', 'ansi-blue', 'transparent'])('the background %s hides the scene below', async (background) => {
  const below = { draw: ({ screen }) => screen.text(0, 0, 'low') };
  const { game, scenes } = await play(below, { scenes: { pause: { background } } });
  scenes.push('pause');
  game.tick();
  expect(game.text().trim()).toBe('');
});

test('a scene knows its name in every hook, and can restart by it', async () => {
  const log = [];
  const note =
    (hook) =>
    ({ scenes }) =>
      log.push(`${hook} ${scenes.current}`);
  const hooks = { enter: note('enter'), resume: note('resume'), exit: note('exit') };
  const on = { p: ({ scenes }) => scenes.push('pause'), r: ({ scenes }) => scenes.switch(scenes.current) };
  const pause = { ...hooks, on: { p: ({ scenes }) => scenes.pop() } };
  const { game } = await play({ ...hooks, on }, { scenes: { pause } });
  game.type('ppr');
  expect(log).toEqual(['enter main', 'enter pause', 'exit pause', 'resume main', 'exit main', 'enter main']);
});

test.each([1, 3])('fps counts the frames of the last second, with one every %d ticks', async (ticks) => {
  const { game } = await play({ draw: ({ screen, fps }) => screen.text(0, 0, fps) }, { width: 4, height: 2 });
  for (let frame = 0; frame < 100; frame++) {
    game.tick(ticks);
    game.text();
  }
  expect(game.text()).toBe(String(60 / ticks));
});
