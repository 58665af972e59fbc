import fc from 'fast-check';
import * as ttycade from 'ttycade';
import {
  Animation,
  Bitmap,
  Burst,
  blink,
  border,
  Cells,
  defineFilter,
  Emitter,
  Filters,
  flash,
  outline,
  Parallax,
  Position,
  reflection,
  Sprite,
  scale,
  shadow,
  shake,
  spawnMap,
  spriteBounds,
  TextSprite,
  TileGrid,
  textArt,
  tileMap,
  tint,
  transitions,
} from 'ttycade';
import { describe, expect, test, vi } from 'vitest';
import { faultsAtExtremes } from '../../../test/support/extremes.ts';
import { play } from '../../../test/support/play.ts';
import { picture, spell } from './picture.ts';

const dot = (x = 0, y = 0) => [Position({ x, y }), Sprite({ image: picture('r') })];

describe('a change in place shows', () => {
  class Dial {
    on = 0;
  }
  const grid = () => new TileGrid({ columns: 1, rows: 1, tileWidth: 1, tileHeight: 1 });

  test.each([
    ['bitmap', () => new Bitmap(1, 1), (it) => it.words.fill(1), (it) => it.words[0]],
    ['Cells', () => new Cells(1, 1), (it) => it.text(0, 0, 'a'), (it) => it.get(0, 0)],
    ['grid', grid, (it) => it.set(0, 0, {}), (it) => it.get(0, 0)],
    ['typed array', () => new Float32Array(1), (it) => it.fill(1), (it) => it[0]],
    ['map', () => new Map([[0, { on: 0 }]]), (it) => it.get(0).on++, (it) => it.get(0).on],
    ['instance', () => new Dial(), (it) => it.on++, (it) => it.on],
  ])('%s in a setting or a moment', async (_, make, change, read) => {
    const now = make();
    const color = (value) => (read(value) ? 'blue' : 'lime');
    const bySetting = defineFilter({
      name: 'a',
      settings: () => ({ value: make() }),
      color: (_, { value }) => color(value),
    })();
    const byMoment = defineFilter({
      name: 'b',
      settings: () => ({}),
      moment: () => now,
      color: (_, __, value) => color(value),
    })();
    const { game, world } = await play({}, { width: 2, height: 2 });
    world.spawn(dot(), Filters([bySetting]));
    world.spawn(dot(1), Filters([byMoment]));
    expect(spell(game.pixels())).toBe('gg ..');
    [bySetting.value, now].forEach(change);
    expect(spell(game.pixels())).toBe('bb ..');
  });

  test("an emitter's colours", async () => {
    const { game, world } = await play({}, { width: 1, height: 2 });
    const torch = world.spawn(Position(), Emitter({ rate: 60, speed: 0, colors: ['red'] }));
    game.tick(3);
    world.get(torch, Emitter).colors[0] = 'blue';
    game.tick(3);
    expect(spell(game.pixels())).toBe('b .');
  });

  test('a tile that grows into view', async () => {
    const { game, world, camera } = await play({}, { width: 2, height: 2 });
    const tile = { image: picture('r') };
    spawnMap(world, tileMap(['#'], { '#': tile }, { tileWidth: 1 }));
    camera.x = 3;
    tile.image = picture('rrrb');
    expect(spell(game.pixels())).toBe('b. ..');
  });
});

test('bounds and the last frame are alike whichever frames are drawn', async () => {
  const run = async (steps, draws) => {
    const image = picture('r.. ... ...');
    const next = { transition: transitions.wipe(1) };
    const { game, world, scenes } = await play({}, { width: 8, height: 6, scenes: { next } });
    const outside = { width: 1 };
    const grow = () => new Bitmap(outside.width, 1);
    const entities = [[outline()], [], [grow]].map((chain) =>
      world.spawn(Position({ x: 3, y: 1 }), Sprite({ image }), Filters(chain)),
    );
    for (const { at, z, drawn } of steps) {
      image.words[at] ^= 0xff0000ff;
      world.get(entities[at % 2], Sprite).z = z;
      outside.width++;
      game.tick();
      if (draws && drawn) game.pixels();
    }
    const bounds = entities.map((entity) => spriteBounds(world, entity)).map(({ width, opaque }) => [width, opaque]);
    scenes.switch('next');
    game.tick(5);
    return { bounds, frame: spell(game.pixels()) };
  };
  const step = fc.record({ at: fc.nat(8), z: fc.constantFrom(-1, 1, Number.NaN), drawn: fc.boolean() });
  const alike = async (steps) => {
    expect(await run(steps, true)).toEqual(await run(steps, false));
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 6 }), alike), { seed: 1, numRuns: 15 });
});

test('a transition starts from the last frame shown if the old scene can no longer be drawn', async () => {
  const draw = ({ world, screen }) => screen.pixels.fill(world.get(world.query([Position])[0], Position) && 'red');
  const next = { transition: transitions.wipe(1) };
  const { game, world, scenes } = await play({ draw }, { width: 2, height: 2, scenes: { next } });
  const hero = world.spawn(Position());
  game.pixels();
  world.despawn(hero);
  scenes.switch('next');
  game.tick();
  expect(spell(game.pixels())).toBe('rr rr');
});

test('the results of all images are dropped under one budget', async () => {
  let runs = 0;
  const large = () => {
    runs++;
    return new Bitmap(512, 512);
  };
  const { game, world } = await play({}, { width: 2, height: 2 });
  const sprite = world.get(world.spawn(Filters([large])), Sprite);
  const images = Array.from({ length: 40 }, () => new Bitmap(1, 1));
  const show = (image) => Object.assign(sprite, { image }) && game.pixels();
  [...images, images[38]].forEach(show);
  expect(runs).toBe(40);
  show(images[0]);
  expect(runs).toBe(41);
});

test.each([
  ['a timed blink', ({ filters }, hero) => filters.add(hero, blink(), 2)],
  ['an endless blink', ({ filters }, hero) => filters.add(hero, blink())],
  ['a flash', ({ filters }, hero) => filters.add(hero, flash())],
  ['a timed tint', ({ filters }, hero) => filters.add(hero, tint('blue', 1), 1)],
  ['a shake', ({ filters }, hero) => filters.add(hero, shake(4))],
  ["the screen's shake", ({ filters }) => filters.add('screen', shake(4))],
  ["the camera's shake", ({ camera }) => camera.shake(4, Infinity)],
])('%s is not frozen under a pushed scene, and goes on after it', async (_, begin) => {
  const context = await play({}, { width: 12, height: 12, scenes: { pause: {} } });
  const { game, world, scenes } = context;
  const hero = world.spawn(dot(5, 5), TextSprite({ cells: textArt('  hi') }));
  const look = () => [spell(game.pixels()), game.lines()];
  const calm = look();
  begin(context, hero);
  scenes.push('pause');
  game.tick(3);
  expect(look()).toEqual(calm);
  scenes.pop();
  game.tick();
  expect(look()).not.toEqual(calm);
});

test.each([
  ['a giant', scale(2), 10, 'rr. rr.'],
  ['a frozen enemy', tint('blue', 1), 5, 'b.. ...'],
  ['an invisible one', ttycade.dissolve(1), 5, '... ...'],
  ['a flash that never beats', flash('white', 0), undefined, 'w.. ...'],
])('%s stays so under a pushed scene', async (_, filter, seconds, expected) => {
  const { game, world, scenes, filters } = await play({}, { width: 3, height: 2, scenes: { pause: {} } });
  filters.add(world.spawn(dot()), filter, seconds);
  scenes.push('pause');
  game.tick();
  expect(spell(game.pixels())).toBe(expected);
});

test('a grid is not used up by tiles that it no longer holds', () => {
  const grid = new TileGrid({ columns: 4, rows: 1, tileWidth: 1, tileHeight: 1 });
  const [wall, water] = [{ class: 'wall' }, { class: 'water' }];
  grid.set(0, 0, water);
  grid.set(2, 0, wall);
  for (let count = 0; count <= 70_000; count++) grid.set(0, 0, { class: `${count}` });
  grid.set(3, 0, water);
  expect([0, 1, 2, 3].map((column) => grid.clone().get(column, 0)?.class)).toEqual([
    '70000',
    undefined,
    'wall',
    'water',
  ]);
});

test.each([
  [border('lime'), 'gggg grbg gbbg gggg'],
  [reflection('vertical', 1), 'bbbb brbb brbb bbbb'],
  [reflection('horizontal', 1), 'bbbb brrb bbbb bbbb'],
  [outline(), 'bwbb wrwb bwbb bbbb'],
  [shadow('black'), 'bbbb brbb bbkb bbbb'],
])('surrounds show on a screen: %#', async (filter, expected) => {
  const { game, world, filters } = await play({ background: 'blue' }, { width: 4, height: 4 });
  world.spawn(dot(1, 1));
  filters.add('screen', filter);
  expect(spell(game.pixels())).toBe(expected);
});

test.each([
  [
    [outline(), border()],
    ['┌──┐', '│a/│', '└──┘'],
  ],
  [[reflection()], ['', ' a/', ' a\\']],
  [[reflection('horizontal')], ['', ' a/\\a']],
])('surrounds show on characters, and leave no pixels: %#', async (chain, expected) => {
  const { game, world } = await play({}, { width: 6, height: 6 });
  world.spawn(Position({ x: 1, y: 2 }), TextSprite({ cells: textArt('a/') }), Filters(chain));
  expect(game.lines().join('\n').trimEnd().split('\n')).toEqual(expected);
  expect(game.pixels().words.some(Boolean)).toBe(false);
});

describe('numbers that are not finite', () => {
  const clips = { a: { frames: [picture('r'), picture('b')], seconds: 0.1 } };

  test.each([
    ['camera.x', ({ camera }) => Object.assign(camera, { x: Number.NaN })],
    ['camera.bounds', ({ camera }) => Object.assign(camera, { bounds: { x: 0, y: 0, width: Number.NaN, height: 9 } })],
    ['camera.shake', ({ camera }) => camera.shake(Number.NaN, 1)],
    ['offsetX', ({ camera, world }) => camera.follow(world.spawn(Position()), { offsetX: Infinity })],
    ['Parallax', ({ world }) => world.spawn(dot(), Parallax({ x: Number.NaN }))],
    ['speed', ({ world }) => world.spawn(Animation({ clips, speed: Infinity }))],
    ['rate', ({ world }) => world.spawn(Position(), Emitter({ rate: Number.NaN }))],
    ['gravity', ({ world }) => world.emit(Burst({ gravity: Infinity }))],
  ])('are named: %s', async (name, slip) => {
    const { game } = await play({ systems: [slip] });
    expect(() => [game.tick(2), game.pixels()]).toThrow(name);
  });

  test('work where they have a meaning', async () => {
    const { game, world, camera } = await play({}, { width: 4, height: 2 });
    world.spawn(Animation({ clips: { a: { ...clips.a, seconds: [0.1, Infinity] } } }));
    camera.bounds = { x: -Infinity, y: 0, width: Infinity, height: 2 };
    camera.x = -1;
    game.wait(1);
    expect(spell(game.pixels())).toBe('.b.. ....');
  });

  const fieldsOf = (values) => Object.keys(values).filter((field) => typeof values[field] === 'number');

  test('no setting of a stock filter hangs or crashes a sprite, characters or the screen', async () => {
    const given = { tint: ['red'], crop: [{ x: 0, y: 0, width: 1, height: 1 }], paletteSwap: [{}] };
    const kinds = Object.entries(ttycade).filter(([name, value]) => value.kind?.name === name);
    expect(kinds.length).toBeGreaterThan(20);
    for (const [name, kind] of kinds) {
      const make = () => kind(...(given[name] ?? []));
      for (const field of fieldsOf(make())) {
        for (const parts of [[dot(), TextSprite({ cells: textArt('a') })], undefined]) {
          const { game, world, filters } = await play({}, { width: 4, height: 4 });
          const filter = filters.add(parts ? world.spawn(parts) : 'screen', make());
          const use = (value) => [Object.assign(filter, { [field]: value }), game.tick(), game.pixels()];
          expect([name, field, ...faultsAtExtremes(use)]).toEqual([name, field]);
        }
      }
    }
  });

  test('no field of the camera or of a component of looks hangs or crashes a frame', async () => {
    // Outside a tick, warnings are printed.
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const parts = [
      [Sprite, {}],
      [TextSprite, { cells: textArt('a') }],
      [Parallax, { repeatX: true, repeatY: true }],
      [Animation, { clips }],
      [Emitter, { rate: 60 }],
      [ttycade.TileLayer, { grid: tileMap(['#'], { '#': { image: picture('r') } }, { tileWidth: 1 }).layers[0].grid }],
    ];
    const uses = [
      ({ camera }, x) => Object.assign(camera, { x, y: x }),
      ({ camera }, x) => Object.assign(camera, { bounds: { x, y: 0, width: 9, height: x } }),
      ({ camera }, x) => camera.shake(x, 1),
      ({ camera }, x) => camera.shake(1, x),
      ({ camera, hero }, x) => camera.follow(hero, { deadZoneWidth: x, smoothing: x, offsetY: x }),
      ({ filters, hero }, x) => filters.add(hero, shake(), x),
      ({ world }, count) => world.emit(Burst({ count, seconds: 0 })),
    ];
    const begin = async () => {
      const context = await play({}, { width: 4, height: 4 });
      return {
        ...context,
        hero: context.world.spawn(
          dot(),
          parts.map(([part, values]) => part(values)),
        ),
      };
    };
    const sample = await begin();
    for (const [part] of parts) {
      for (const field of fieldsOf({ ...sample.world.get(sample.hero, part) })) {
        uses.push(({ world, hero }, value) => Object.assign(world.get(hero, part), { [field]: value }));
      }
    }
    expect(uses.length).toBeGreaterThan(30);
    for (const use of uses) {
      const context = await begin();
      expect(faultsAtExtremes((value) => [use(context, value), context.game.tick(), context.game.pixels()])).toEqual(
        [],
      );
    }
  });
});
