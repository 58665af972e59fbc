import {
  art,
  Bitmap,
  Burst,
  inView,
  Parallax,
  Position,
  Sprite,
  spawnMap,
  TextSprite,
  textArt,
  tileMap,
} from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const AREA = { column: 2, row: 1, columns: 6, rows: 3 };
const text = (picture, x, y) => [Position({ x, y }), TextSprite({ cells: textArt(picture) })];
const rainbow = new Bitmap(40, 40).map((_, x, y) => x * 0x060000 + y * 0x0600 + 255);

test.each([
  ['half-block', 1, 2],
  ['braille', 2, 4],
])('in %s, a viewport shows what a game of its size would, and nothing outside it', async (mode, across, down) => {
  const start = async (columns, rows, viewport) => {
    const { game, world, camera } = await play({}, { mode, width: columns * across, height: rows * down }, { seed: 1 });
    Object.assign(camera, { viewport, bounds: { x: 0, y: 0, width: 40, height: 40 } });
    world.spawn(Sprite({ image: rainbow }));
    world.spawn(Sprite({ image: art(['#..'], { '#': 'red' }) }), Parallax({ x: 0.5, y: 0, repeatX: true }));
    world.emit(Burst({ x: 20, y: 20, count: 50, width: 30, height: 30 }));
    const hero = world.spawn(Position());
    camera.follow(hero);
    return (x, y) => {
      Object.assign(world.get(hero, Position), { x, y });
      game.tick();
      return game.pixels().clone();
    };
  };
  const [small, large] = [await start(6, 3, undefined), await start(12, 6, AREA)];
  for (const at of [0, 13.5, 20, 39]) {
    const wanted = new Bitmap(12 * across, 6 * down);
    wanted.blit(small(at, at), 2 * across, down);
    expect(large(at, at).data).toEqual(wanted.data);
  }
});

test('characters are cut at the edge, wide ones too', async () => {
  const { game, world, camera } = await play({}, { mode: 'cell', width: 10, height: 5 });
  camera.viewport = AREA;
  spawnMap(
    world,
    tileMap(Array(9).fill('.........'), { '.': { cells: textArt('.') } }, { tileWidth: 1, tileHeight: 1 }),
  );
  world.spawn(text('abcdefghi', -1, 0));
  world.spawn(text('界界界界', -1, 1));
  world.spawn(text('above', 0, -1));
  expect(game.lines()).toEqual(['', '  bcdefg', '   界界', '  ......', '']);
});

test('the mouse points into the world only inside the viewport', async () => {
  const context = await play({}, { mode: 'cell', width: 10, height: 5, mouse: true });
  const { game, camera, input } = context;
  Object.assign(camera, { viewport: AREA, x: 100, y: 50 });
  const aim = (column, row) => {
    game.click(column, row);
    return inView(context, camera.toWorld(input.mouse)) && camera.toWorld(input.mouse);
  };
  expect([aim(2, 1), aim(7, 3)]).toEqual([
    { x: 100, y: 50 },
    { x: 105, y: 52 },
  ]);
  expect([aim(1, 1), aim(8, 3), aim(7, 4)]).toEqual([false, false, false]);
});

test('a viewport may be a function of the view, be empty or overhang, but must be in cells', async () => {
  const { game, world, camera } = await play({}, { mode: 'cell', width: 6, height: 1 });
  world.spawn(text('abcdefgh', 0, 0));
  const show = (viewport) => {
    camera.viewport = viewport;
    return game.lines()[0];
  };
  expect(show(({ columns, rows }) => ({ column: 0, row: 0, columns: columns - 2, rows }))).toBe('abcd');
  expect(show({ column: 3, row: 0, columns: 99, rows: 99 })).toBe('   abc');
  expect(show({ column: 3, row: 0, columns: -20, rows: 1 })).toBe('');
  expect(() => show({ x: 0, y: 0, width: 3, height: 1 })).toThrow('camera.viewport is in cells');
});

test('sorting by y decides within one z, for images and characters', async () => {
  const { game, world, camera } = await play({}, { mode: 'cell', width: 2, height: 3 });
  const post = (color, y, z = 0) =>
    world.spawn(
      Position({ y }),
      Sprite({ image: new Bitmap(1, 9).map(() => color), anchorY: 1, z }),
      TextSprite({ cells: textArt(Array(9).fill(` ${color[0]}`)), anchorY: 1, z }),
    );
  const front = () => [game.pixels().get(0, 0), game.lines()[0].at(-1)];
  const seen = (color) => [new Bitmap(1, 1).map(() => color).get(0, 0), color[0]];
  post('red', 5);
  const blue = post('blue', 4);
  expect(front()).toEqual(seen('blue'));
  camera.sortByY = true;
  expect(front()).toEqual(seen('red'));
  world.get(blue, Position).y = 6;
  expect(front()).toEqual(seen('blue'));
  post('green', 1, 1);
  expect(front()).toEqual(seen('green'));
});

test.each([
  [9, 0],
  [10, 1],
  [11, 1],
])('particles that start at y %i and rise over a sprite at 10 show %i', async (y, shown) => {
  const { game, world, camera } = await play({}, { width: 1, height: 12 });
  camera.sortByY = true;
  const wall = new Bitmap(1, 12).map(() => 'blue');
  world.spawn(Position({ y: 10 }), Sprite({ image: wall, anchorY: 1 }));
  world.emit(Burst({ x: 0.5, y, z: 0, count: 1, spread: 0, variety: 0, speed: 20, colors: ['red'] }));
  game.wait(0.3);
  const above = game.pixels().crop({ x: 0, y: 0, width: 1, height: 10 });
  expect(above.words.filter((pixel) => pixel !== wall.words[0])).toHaveLength(shown);
});
