import {
  art,
  Body,
  blink,
  Cells,
  ChildOf,
  Collider,
  darken,
  Filters,
  fade,
  invert,
  Position,
  Sprite,
  shake,
  spawnMap,
  TextSprite,
  textArt,
  tileMap,
  tint,
  transitions,
  Velocity,
} from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const CELLS = { mode: 'cell', width: 6, height: 3 };
const sprite = (picture, x = 0, y = 0, fields = {}) => [
  Position({ x, y }),
  TextSprite({ cells: textArt(picture), ...fields }),
];

test('in the cell mode, the view, the mouse and pixels are in cells', async () => {
  const { game, view, input } = await play(
    { draw: ({ screen }) => screen.pixels.set(2, 1, 'red') },
    { ...CELLS, mouse: true },
  );
  game.click(4, 2);
  expect([view, input.mouse]).toMatchObject([
    { width: 6, height: 3, columns: 6, rows: 3 },
    { x: 4, y: 2 },
  ]);
  expect(game.lines()).toEqual(['', '  █', '']);
});

test('text sprites have depth and anchors', async () => {
  const { game, world } = await play({}, CELLS);
  world.spawn(sprite('a c', 2, 1, { z: 1, anchorX: 0.5 }));
  world.spawn(sprite('------', 0, 1));
  world.spawn(sprite('gone', 0, 0, { visible: false }));
  expect(game.lines()).toEqual(['', '-a-c--', '']);
});

test('a dungeon scrolls, and its walls stop a body that takes its box from its characters', async () => {
  const floor = { cells: textArt('.') };
  const level = tileMap(['##########', '#@.......#', '##########'], {
    '#': { cells: textArt('#'), collision: 'solid' },
    '.': floor,
    '@': [floor, 'hero'],
  });
  const { game, world, camera } = await play({}, CELLS);
  spawnMap(world, level, {
    hero: () => [TextSprite({ cells: textArt('@') }), Collider(), Body({ gravity: 0 }), Velocity({ x: 10 })],
  });
  camera.bounds = level.bounds;
  camera.follow(world.query([TextSprite])[0]);
  game.wait(0.15);
  expect(game.lines()[1]).toBe('#.@...');
  game.wait(2);
  expect(game.lines()).toEqual(['######', '....@#', '######']);
});

test('in a pixel game, a name tag follows its hero and a collider covers whole cells', async () => {
  const { game, world, physics } = await play({}, { width: 8, height: 6 });
  const hero = world.spawn(Position({ x: 4, y: 4 }), Sprite({ image: art(['#', '#'], { '#': 'white' }) }));
  const tag = world.spawn(
    ChildOf({ parent: hero, y: -2 }),
    TextSprite({ cells: textArt('A n'), anchorX: 0.5 }),
    Filters(),
    Collider({ pixelExact: true }),
  );
  game.tick();
  expect(game.lines()).toEqual(['', '   A n', '    █']);
  expect(physics.boxOf(tag)).toEqual({ x: 3, y: 2, width: 3, height: 2 });
  expect([physics.at({ x: 3, y: 3 }), physics.at({ x: 4, y: 3 })]).toEqual([[tag], []]);
});

test("a pushed scene's pixels hide or tint the text beneath, and its filters reach it", async () => {
  let shown = new Cells(0, 0);
  const draw = ({ screen }) => {
    shown = screen;
    screen.pixels.fillRect(1, 0, 2, 1, 'black');
    screen.pixels.fillRect(4, 0, 1, 1, '#00000080');
    screen.text(1, 0, 'X');
  };
  const under = { background: 'black', draw: ({ screen }) => screen.text(0, 0, 'ab漢ef', { color: 'red' }) };
  const enter = ({ filters }) => filters.add('screen', darken(1));
  const { game, scenes } = await play(under, { ...CELLS, scenes: { over: { draw }, dark: { enter } } });
  scenes.push('over');
  game.tick();
  expect(game.lines()[0]).toBe('aX  ef');
  expect([shown.get(4, 0).color, shown.get(5, 0).color]).toEqual([0x7f0000, 0xff0000]);
  scenes.push('dark');
  game.tick();
  expect(game.text().trim()).toBe('');
});

test('background characters lie behind pixels and text', async () => {
  const { game, world } = await play(
    { background: { text: '. \n .' }, draw: ({ screen }) => screen.pixels.set(2, 0, 'red') },
    CELLS,
  );
  world.spawn(sprite('@', 1, 1));
  expect(game.lines()).toEqual(['. █ .', ' @ . .', '. . .']);
});

test.each([
  [tint('blue', 1), { text: 'a', color: 0x0000ff, background: 0x0000ff }],
  [invert(), { text: 'a', color: 0x00ffff, background: 0xff00ff }],
  [fade(1), undefined],
  [blink(), undefined],
])('filters work on text sprites: %#', async (filter, expected) => {
  let cell: unknown;
  const { game, world } = await play(
    {
      draw: ({ screen }) => {
        cell = screen.get(0, 0);
      },
    },
    CELLS,
  );
  world.spawn(Position(), TextSprite({ cells: textArt('a', { color: 'red', background: 'lime' }) }), Filters([filter]));
  game.lines();
  expect(cell).toEqual(expected);
});

test.each(['screen', 'sprite'])('shaking the %s moves characters, whole', async (target) => {
  const { game, world, filters } = await play({}, { ...CELLS, width: 9, height: 5 });
  const word = world.spawn(sprite('a漢', 3, 2));
  filters.add(target === 'screen' ? target : word, shake(1));
  const frames = new Set();
  for (let tick = 0; tick < 20; tick++, game.tick()) frames.add(game.text());
  expect(frames.size).toBeGreaterThan(2);
  expect(new Set([...frames].map((frame) => frame.trim()))).toEqual(new Set(['a漢']));
});

test('transitions cover text sprites', async () => {
  const filled = (text) => ({ enter: ({ world }) => void world.spawn(sprite(text)) });
  const { game, scenes } = await play(filled('aaaaaa'), {
    ...CELLS,
    scenes: { next: { ...filled('bbbbbb'), transition: transitions.wipe(1) } },
  });
  game.lines();
  scenes.switch('next');
  game.wait(0.5);
  expect(game.lines()[0]).toMatch(/^b+a+$/);
});
