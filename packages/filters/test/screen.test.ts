import { darken, defineScene, fade, flash, invert, Screen, scale, shake, tint, transitions, wave } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { picture, spell } from './picture.ts';

const SIZE = { width: 8, height: 2 };
const labelled = (background, text, style = {}) => ({
  background,
  draw: ({ screen }) => screen.text(0, 0, text, style),
});

/** What a terminal is sent for a scene's first frame, after its screen filters. */
async function sent(scene, chain) {
  let bytes = '';
  const capture = ({ screen }) => {
    const terminal = new Screen({ columns: screen.columns, rows: screen.rows });
    terminal.background = screen.background;
    terminal.pixels.words.set(screen.pixels.words);
    terminal.textLayer.cells.set(screen.textLayer.cells);
    bytes = new TextDecoder().decode(terminal.flush());
  };
  const { game, filters } = await play({ ...scene, draw: [scene.draw, { run: capture, phase: 'effects' }] }, SIZE);
  for (const filter of chain) filters.add('screen', filter);
  game.pixels();
  return bytes;
}

test.each([
  [
    'chosen',
    labelled('red', 'Hi', { color: 'blue', background: 'lime' }),
    invert(),
    labelled('cyan', 'Hi', { color: 'yellow', background: 'magenta' }),
  ],
  ['default', labelled('blue', '日本'), darken(0.2), labelled(0x0000cc, '日本', { color: 0xcccccc })],
  ["the terminal's", labelled(undefined, 'Hi'), darken(0.2), labelled(undefined, 'Hi', { color: 0xcccccc })],
  ['untouched', labelled(undefined, 'Hi'), tint('red', 0), labelled(undefined, 'Hi')],
  ['flashed', labelled(undefined, 'Hi 日本'), flash(), labelled('white', '')],
  ['faded', labelled('blue', 'Hi 日本', { color: 'red' }), fade(1), labelled(undefined, '')],
])('colour filters cover text: %s colours', async (_, scene, filter, expected) => {
  expect(await sent(scene, [filter])).toBe(await sent(expected, []));
});

test('with no colour, the filtered background is still background', async () => {
  const { game, filters } = await play(
    { background: 'navy', draw: ({ screen }) => screen.pixels.set(1, 0, 'gold') },
    SIZE,
  );
  filters.add('screen', invert());
  expect(game.lines()).toEqual([' ▀']);
});

test.each([shake(3), wave(2), wave(2, { axis: 'vertical' })])(
  'moving the screen opens no holes: %#',
  async (filter) => {
    const draw = ({ screen }) => {
      screen.pixels.fill('red');
      screen.pixels.fillRect(5, 5, 2, 2, 'blue');
    };
    const { game, filters } = await play({ draw }, { width: 12, height: 12 });
    filters.add('screen', filter);
    const frames = new Set();
    for (let tick = 0; tick < 40; tick++, game.tick()) frames.add(spell(game.pixels()));
    expect(frames.size).toBeGreaterThan(3);
    expect([...frames].join('')).toMatch(/^[rb ]+$/);
  },
);

test('a screen scales about its middle', async () => {
  const { game, filters } = await play({ draw: ({ screen }) => screen.pixels.blit(picture('wwrgbwkk'), 0, 0) }, SIZE);
  filters.add('screen', scale(2, 1));
  expect(spell(game.pixels())).toBe('rrggbbww ........');
});

test('a pushed scene draws over the filtered one, whose flash does not freeze', async () => {
  const pause = { draw: ({ screen }) => screen.pixels.set(0, 0, 'red') };
  const { game, filters, scenes } = await play({ background: 'red' }, { ...SIZE, scenes: { pause } });
  filters.add('screen', tint('blue', 1));
  filters.add('screen', flash(), 'frame');
  game.tick(3);
  expect(spell(game.pixels())).toBe('wwwwwwww wwwwwwww');
  filters.add('screen', flash(), 0.1);
  scenes.push('pause');
  game.tick();
  expect(spell(game.pixels())).toBe('rbbbbbbb bbbbbbbb');
});

async function begin(transition, size = SIZE, texts = ['old old.', 'NEW NEW!']) {
  const next = { ...labelled('blue', texts[1]), transition, on: { q: ({ scenes }) => scenes.quit(3) } };
  const { game, scenes } = await play(labelled('red', texts[0]), { ...size, scenes: { next, empty: {} } });
  game.pixels();
  scenes.switch('next');
  game.tick();
  const after = (seconds) => {
    game.wait(seconds);
    return [spell(game.pixels()), game.lines()[0]];
  };
  return { game, scenes, after };
}

test.each(Object.keys(transitions))('%s goes from the old picture to the new', async (name) => {
  const { after } = await begin(transitions[name](1));
  expect(after(0)).toEqual(['rrrrrrrr rrrrrrrr', 'old old.']);
  expect(after(0.5)[0]).toMatch(/k|r.*b|b.*r/);
  expect(after(0.5)).toEqual(['bbbbbbbb bbbbbbbb', 'NEW NEW!']);
});

test('fade passes through its colour, text and all', async () => {
  const { game, after } = await begin(transitions.fade(1, 'white'));
  after(0.1);
  expect(game.pixels().get(0, 0)).toBe(0xff3333);
  expect(after(0.4)).toEqual(['wwwwwwww wwwwwwww', '']);
});

test('a wipe takes text along, and cuts no wide character in half', async () => {
  expect((await begin(transitions.wipe(1))).after(0.5)).toEqual(['bbbbrrrr bbbbrrrr', 'NEW old.']);
  expect((await begin(transitions.wipe(1), SIZE, ['abc日def', 'ABCDEFGH'])).after(0.5)[1]).toBe('ABCDEdef');
});

test('the new scene takes input at once', async () => {
  const { game } = await begin(transitions.fade(1));
  game.press('q');
  expect(game.exitStatus).toBe(3);
});

test('a resize ends a transition only if the game changes size', async () => {
  const { game, after } = await begin(transitions.wipe(1), { height: 2 });
  after(0.1);
  game.resize(80, 30);
  expect(after(0.1)[0]).toMatch(/^b+r+ /);
  game.resize(8, 30);
  expect(after(0.1)[0]).toBe('bbbbbbbb bbbbbbbb');
});

test('a transition does not go on after a scene has covered it', async () => {
  const { scenes, after } = await begin(transitions.wipe(1));
  after(0.1);
  scenes.push('empty');
  after(0.05);
  scenes.pop();
  expect(after(0.05)[1]).toBe('NEW NEW!');
});

test('slips in a transition show when the scene is declared', () => {
  expect(() => defineScene({ transition: transitions.fade })).toThrow('transitions.fade()');
  expect(() => defineScene({ transition: transitions.fade('black') })).toThrow('seconds come first');
  expect(() => defineScene({ transition: transitions.wipe(1, 'rihgt') })).toThrow('"right"');
});
