import { art, channels, type Surface, spawnMap, TileLayer, textArt, tileMap } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const at = (column) => ({ column, row: 0 });

async function start(tile, settings) {
  const map = tileMap(['####'], { '#': tile }, { tileWidth: 1 });
  let screen: Surface;
  const scene = {
    background: 'black',
    enter: ({ world }) => spawnMap(world, map),
    draw(context) {
      screen = context.screen;
    },
  };
  const { game, world } = await play(scene, { width: 4, height: 2, ...settings });
  const [{ grid: tiles }] = world.first([TileLayer]);
  const look = () => {
    game.tick();
    game.lines();
    return screen;
  };
  return { tiles, look, map };
}

test.each([
  ['pixels', { image: art(['#'], { '#': '#ff8000' }) }, {}, (screen, x) => screen.pixels.get(x, 0)],
  [
    'characters',
    { cells: textArt(['#'], { color: '#ff8000' }) },
    { mode: 'cell' },
    (screen, x) => screen.get(x, 0)?.color ?? 0,
  ],
])('tiles of %s are bright, faint, grey or not drawn', async (_, tile, settings, colorAt) => {
  const { tiles, look } = await start(tile, settings);
  const colors = () => [0, 1, 2, 3].map((x) => channels(colorAt(look(), x)));
  const before = colors();
  tiles.light([at(2)]);
  tiles.light([at(0), at(1), at(9)], ({ column }) => 1 - column);
  expect([0, 1, 2, 3, 9].map((x) => tiles.lightAt(x, 0))).toEqual(['lit', 'lit', 'remembered', 'unseen', 'unseen']);
  const [bright, faint, remembered, unseen] = colors();
  expect(bright).toMatchObject({ red: 255, green: 128, blue: 0 });
  expect(faint.red).toBeLessThan(bright.red);
  expect(faint.red).toBeGreaterThan(remembered.red);
  expect(remembered.red).toBeGreaterThan(40);
  expect(remembered.blue).toBeGreaterThan(remembered.red);
  expect(unseen).toMatchObject({ red: 0, green: 0, blue: 0 });
  tiles.fog = '';
  expect(colors()).toEqual(before);
});

test('fog is restored from its text, and outlasts bad input', async () => {
  const { tiles, map } = await start({ cells: textArt(['#']) }, { mode: 'cell' });
  tiles.light([at(0)]);
  tiles.light([at(1)]);
  expect(() => tiles.light([at(2), { x: 1, y: 0 }])).toThrow(/list of squares/);
  expect(() => tiles.light([at(2)], () => NaN)).toThrow(/from 0 to 1/);
  expect(() => Object.assign(tiles, { fog: '19' })).toThrow(/for 2 squares, but the grid has 4/);
  expect(() => Object.assign(tiles, { fog: undefined })).toThrow(/read from `fog`/);
  const fresh = map.layers[0].grid.clone();
  expect(fresh.lightAt(3, 0)).toBe('lit');
  fresh.fog = tiles.fog;
  expect([0, 1, 2].map((x) => fresh.clone().lightAt(x, 0))).toEqual(['remembered', 'lit', 'unseen']);
});
