import { join } from 'node:path';
import { loadAssets, onFileRead } from '@ttycade/assets';
import { expect, onTestFinished, test } from 'vitest';
import { spell } from './files.ts';
import { fuzz } from './fuzz.ts';
import { folderWith, layer, level, loadLevel, projectOf } from './ldtk.ts';
import { objectsOf, showMap } from './maps.ts';
import { mutateBytes, mutateJson } from './mutations.ts';

const load = async (layers, options = {}, entity = {}) =>
  loadLevel(await folderWith(projectOf({ levels: [level('One', layers)] }, entity)), options);
const drawn = async (map) => spell((await showMap(map)).game.pixels());
const tiles = (...gridTiles) => layer('Tiles', { __tilesetDefUid: 3, gridTiles });
const entities = (...list) =>
  layer('Entities', { entityInstances: list.map((one) => ({ __identifier: 'Door', defUid: 2, px: [0, 0], ...one })) });
const AREA = { tilesetUid: 3, x: 0, y: 0, w: 2, h: 2 };

test('tiles stack, flip and lie across squares, and the first layer is in front', async () => {
  const [plain, holed] = [
    { px: [0, 0], src: [0, 0] },
    { px: [1, 0], src: [2, 0] },
  ];
  expect(await drawn(await load([tiles(plain, { ...plain, px: [2, 0], f: 3 }, holed)]))).toBe('aedc/cdha');
  expect(await drawn(await load([tiles(holed), tiles({ ...plain, f: 1 })]))).toBe('be../dch.');
  const faint = await load([tiles({ ...plain, a: 0.5 })]);
  expect(faint.layers[0].grid.get(0, 0).image.data[3]).toBeCloseTo(127.5, -1);
});

test('IntGrid values collide by their names, or as the game says', async () => {
  const values = [layer('IntGrid', { __cWid: 4, intGridCsv: [1, 2, 3, 0] })];
  const collisions = ({ layers }) => [0, 1, 2, 3].map((column) => layers[0].grid.get(column, 0)?.collision);
  const usual = await load(values);
  expect(collisions(usual)).toEqual(['solid', 'ladder', undefined, undefined]);
  expect(usual.layers[0].grid.get(0, 0)).toMatchObject({ class: 'dirt', properties: { value: 1, group: 'walls' } });
  const collision = { dirt: 'none', 'Terrain/3': 'one-way' };
  expect(collisions(await load(values, { collision }))).toEqual([undefined, 'ladder', 'one-way', undefined]);
  await expect(load(values, { collision: { drit: 'solid' } })).rejects.toThrow(/drit.*dirt/);
  await expect(load(values, { collision: { dirt: 'soild' } })).rejects.toThrow(/soild.*solid/);
});

test('an old IntGrid counts from 0, and bare colours show only where there is no art', async () => {
  const old = layer('IntGrid', { intGrid: [{ coordId: 1, v: 0 }] });
  expect(await drawn(await load([old]))).toBe('..xx/..xx');
  expect(await drawn(await load([old, tiles({ px: [2, 0], src: [0, 0] })]))).toBe('..ab/..cd');
});

test('entities are placed by their pivots, with their fields', async () => {
  const fields = { life: 3, none: null, path: [{ cx: 1, cy: 2 }, null], key: { entityIid: 'k' } };
  const fieldInstances = Object.entries(fields).map(([__identifier, __value]) => ({ __identifier, __value }));
  const door = { iid: 'd', px: [10, 20], __pivot: [0.5, 1], width: 4, height: 6, fieldInstances };
  const icon = { __tile: { ...AREA, tilesetUid: 4 } };
  const [first, second] = objectsOf(await load([{ ...entities(door, icon), __pxTotalOffsetX: 100 }]));
  expect(first).toMatchObject({ id: 1, name: 'd', class: 'Door', x: 108, y: 14, width: 4, height: 6 });
  expect(first.properties).toEqual({
    life: 3,
    path: [{ x: 102, y: 4, column: 1, row: 2 }],
    key: { name: 'k', level: '' },
  });
  expect(second).toMatchObject({ id: 2, width: 2, tile: undefined });
});

test.each([
  ['Stretch', 'aabb/ccdd'],
  ['Repeat', 'abab/cdcd'],
  ['FitInside', '..ab/..cd'],
  ['Cover', 'aabb/aabb'],
  ['NineSlice', 'abbb/cddd'],
])("an entity's tile is drawn as %s", async (tileRenderMode, picture) => {
  const door = entities({ __tile: AREA, px: [4, 0], width: 4 });
  expect(await drawn(await load([door], {}, { tileRenderMode, pivotX: 1, nineSliceBorders: [0, 0, 0, 1] }))).toBe(
    picture,
  );
});

test('levels are chosen by name across worlds and files, and each file is watched', async () => {
  const worlds = [
    { identifier: 'Over', worldLayout: 'Free', levels: [level('Start', [], { worldX: 8 })] },
    { identifier: 'Under', levels: [level('Start', []), level('Pit', null, { externalRelPath: 'world/Pit.ldtkl' })] },
  ];
  const pit = level('Pit', [], { pxWid: 6, bgRelPath: 'set.png', bgPos: 'Repeat', bgPivotX: 0 });
  const folder = await folderWith(projectOf({ worlds }), { 'world/Pit.ldtkl': JSON.stringify(pit) });
  const read = [];
  onTestFinished(onFileRead((path) => read.push(path)));
  expect(await drawn(await loadLevel(folder, { level: 'Pit' }))).toBe('abe.ab/cd.hcd');
  expect(read).toContain(join(folder, 'world/Pit.ldtkl'));
  const [all] = await loadAssets(folder, (load) => [load.levels('world.ldtk')]);
  expect(all.map(({ name }) => name)).toEqual(['Over/Start', 'Under/Start', 'Under/Pit']);
  expect(all[0].worldPosition).toEqual({ x: 8, y: 0 });
  await expect(loadLevel(folder, { level: 'Start' })).rejects.toThrow('"Over/Start"');
  await expect(loadLevel(folder, { level: 'Nowhere' })).rejects.toThrow('Under/Pit');
  await expect(loadLevel(folder, {}, 'world/Pit.ldtkl')).rejects.toThrow(/Open the project.*world\.ldtk/);
});

test.each([
  layer('IntGrid', { __cWid: 1e6, __cHei: 1e6 }),
  layer('IntGrid', { __gridSize: 1e6, intGridCsv: [1, 1] }),
  entities({ __tile: AREA, width: 1e6, height: 1e6 }),
])('a size past a limit is refused', async (huge) => {
  await expect(load([huge])).rejects.toThrow(/world\.ldtk.*Layer "Terrain".*limit/);
});

test('a damaged project loads, or is refused by name', async () => {
  const layers = [
    entities({
      __tile: AREA,
      width: 4,
      __pivot: [0, 1],
      fieldInstances: [{ __identifier: 'to', __value: [{ cx: 1, cy: 1 }] }],
    }),
    tiles({ px: [1, 0], src: [0, 0], f: 1, a: 0.5 }),
    layer('IntGrid', { intGridCsv: [1, 2], __pxTotalOffsetX: 1 }),
  ];
  const background = { bgRelPath: 'set.png', __bgPos: { topLeftPx: [0, 0], scale: [1, 1], cropRect: [0, 0, 4, 2] } };
  const folder = await folderWith(
    projectOf({ levels: [level('One', layers, background)] }, { tileRenderMode: 'Cover' }),
  );
  await fuzz(join(folder, 'world.ldtk'), () => loadLevel(folder), {
    mutations: [mutateJson, mutateJson, mutateBytes],
    runs: 200,
  });
}, 60_000);

test('tags and custom data are properties, and enum tags collide', async () => {
  const stacked = tiles(
    { px: [0, 0], src: [0, 0], t: 0 },
    { px: [2, 0], src: [0, 0], t: 0 },
    { px: [2, 0], src: [2, 0], t: 1 },
  );
  const project = projectOf({ levels: [level('One', [entities({}), stacked])] }, { tags: ['actor'] });
  Object.assign(project.defs.tilesets[0], {
    enumTags: [
      { enumValueId: 'Wall', tileIds: [0] },
      { enumValueId: 'Vine', tileIds: [1] },
    ],
    customData: [{ tileId: 1, data: 'green' }],
  });
  const map = await loadLevel(await folderWith(project), { collision: { Vine: 'ladder' } });
  const [wall, vine] = [0, 1].map((column) => map.layers[0].grid.get(column, 0));
  expect(wall).toMatchObject({ class: 'Wall', collision: 'solid', properties: { tags: ['Wall'] } });
  expect(vine).toMatchObject({ collision: 'ladder', properties: { tags: ['Vine', 'Wall'], data: 'green' } });
  expect(objectsOf(map)[0].properties).toEqual({ tags: ['actor'] });
});

test('load.map can be handed to a list of paths', async () => {
  const folder = await folderWith(projectOf({ levels: [level('One', [])] }));
  const maps = await loadAssets(folder, (load) => ['world.ldtk', 'world.ldtk'].map(load.map));
  expect(maps.map(({ name }) => name)).toEqual(['One', 'One']);
});
