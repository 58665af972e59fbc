import { onWarning } from '@ttycade/core';
import { Position, spawnMap, TileLayer } from 'ttycade';
import { expect, onTestFinished, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { png, spell } from './files.ts';
import { objectsOf, showMap } from './maps.ts';
import {
  DIAGONAL,
  FLIP_X,
  FLIP_Y,
  layer,
  loadText,
  loadXml,
  objects,
  properties,
  tileset,
  USUAL_MAP,
} from './tiled.ts';

const shown = async (map) => spell((await showMap(await map)).game.pixels());
const collisions = ({ layers: [{ grid }] }) =>
  Array.from({ length: grid.columns }, (_, at) => grid.get(at, 0).collision);

test('flips apply the diagonal first', async () => {
  const flips = [FLIP_X, FLIP_Y, DIAGONAL, DIAGONAL + FLIP_X, DIAGONAL + FLIP_Y].map((flip) => flip + 1);
  expect(await shown(loadXml(tileset() + layer(flips), { width: 5 }))).toBe('bacdaccabd/dcabbddbac');
});

test('a collection has gaps, parts of images, an offset and tiles larger than the grid', async () => {
  const collection = `<tileset firstgid="9" tilewidth="3" tileheight="3"><tileoffset x="1"/>
    <tile id="4"><image source="art/tall.png" trans="7a0000"/></tile>
    <tile id="7" x="1" y="1" width="2" height="1"><image source="set.png"/></tile></tileset>`;
  const files = { 'art/tall.png': await png('p', 'z', 'r') };
  const map = loadXml(tileset() + collection + layer([0, 16, 2, 13, 0, 0]), { width: 3, height: 2 }, files);
  expect(await shown(map)).toBe('....ef/.p.dgh/....../.r....');
});

test('a tileset may fit its tiles to the grid', async () => {
  const map = (fill) =>
    loadXml(tileset('', `tilerendersize="grid" fillmode="${fill}"`) + layer(1), { width: 1, tilewidth: 4 });
  expect([await shown(map('stretch')), await shown(map('preserve-aspect-fit'))]).toEqual(['aabb/ccdd', '.ab./.cd.']);
});

test('a tileset counts its columns from its image, which may have been widened', async () => {
  const files = { 'set.png': await png('aaxx', 'aaxx', 'bbxx', 'bbxx') };
  expect(await shown(loadXml(tileset('', 'columns="1"') + layer([2, 3]), {}, files))).toBe('xxbb/xxbb');
});

test('groups pass on their offset, opacity, parallax, tint, visibility and properties', async () => {
  const own = layer([1, 0], 'offsetx="1" opacity="0.5" parallaxx="0.5" tintcolor="#80ffffff"');
  const group = `<group offsetx="2" opacity="0.5" parallaxx="0.5" tintcolor="#800000" visible="0">${properties({ a: 1 })}${own}</group>`;
  const [folded] = (await loadXml(tileset() + group)).layers;
  expect(folded).toMatchObject({
    x: 3,
    opacity: 0.25,
    parallaxX: 0.25,
    parallaxY: 1,
    visible: false,
    properties: { a: 1 },
  });
  expect([...folded.grid.get(0, 0).image.data.subarray(0, 4)]).toEqual([49, 0, 0, 128]);
});

test('an image layer repeats, and one with no image shows nothing', async () => {
  const layers =
    '<imagelayer offsetx="1" offsety="1" repeatx="1"><image source="set.png"/></imagelayer><imagelayer repeatx="1"/>';
  expect(await shown(loadXml(layers, { width: 3 }))).toBe('....../fabefa');
});

test('animated tiles play, flipped, in layers and as objects', async () => {
  const frames =
    '<tile id="0"><animation><frame tileid="0" duration="100"/><frame tileid="1" duration="300"/></animation></tile>';
  const { game } = await showMap(
    await loadXml(tileset(frames) + layer([FLIP_X + 1, 0]) + objects('gid="1" x="2" y="2"')),
  );
  const seen = [0.05, 0.1, 0.2, 0.1].map((seconds) => {
    game.wait(seconds);
    return spell(game.pixels());
  });
  expect(seen).toEqual(['baab/dccd', 'feef/hggh', 'feef/hggh', 'baab/dccd']);
});

test.each([
  [
    'stretched and flipped',
    '',
    `gid="${FLIP_X + 1}" y="2" width="4" height="2"`,
    'bbaa/ddcc',
    { x: 0, y: 0, width: 4 },
  ],
  ['centred', 'objectalignment="center"', 'gid="1" x="2" y="1"', '.ab./.cd.', { x: 1, y: 0, width: 2 }],
  ['turned a quarter', '', 'gid="1" x="1" rotation="90"', '.ca./.db.', { x: 1, y: 0, angle: Math.PI / 2 }],
  ['turned and oblong', '', 'gid="1" width="2" height="4" rotation="90"', 'ccaa/ddbb', { x: 1, y: -1, height: 4 }],
])('a tile object that is %s shows as in the editor', async (_, alignment, object, picture, rectangle) => {
  const map = await loadXml(tileset('', alignment) + objects(object));
  expect(await shown(map)).toBe(picture);
  expect(objectsOf(map)[0]).toMatchObject(rectangle);
});

test('a lower tile object is in front, unless the layer is drawn by index', async () => {
  const both = objects('gid="1" y="2.5"', 'gid="2" x="1" y="2"');
  expect(await shown(loadXml(tileset() + both))).toBe('abf./cdh.');
  expect(await shown(loadXml(tileset() + both.replace('>', ' draworder="index">')))).toBe('aef./cgh.');
});

test('an object takes from its template, and that from its tile', async () => {
  const files = {
    'parts/set.tsx': tileset(
      `<tile id="1" type="coin">${properties({ a: 'tile', b: 'tile', c: 'tile' })}</tile>`,
    ).replace('set.png', '../set.png'),
    'parts/coin.tj': JSON.stringify({
      tileset: { firstgid: 1, source: 'set.tsx' },
      object: { gid: 2, name: 'gold', width: 4, height: 2, properties: { b: 'template', c: 'template' } },
    }),
  };
  const placed = objects(
    `template="parts/coin.tj" y="2">${properties({ c: 'own' })}`,
    'template="parts/coin.tj" class="gem" y="9"',
  );
  const map = await loadXml(placed, {}, files);
  expect(objectsOf(map)).toMatchObject([
    { id: 1, name: 'gold', class: 'coin', width: 4, properties: { a: 'tile', b: 'template', c: 'own' } },
    { id: 2, class: 'gem' },
  ]);
  expect(await shown(map)).toBe('eeff/gghh');
});

test('shapes and text load as objects, in world pixels, and spawn by class', async () => {
  const shapes = objects(
    'type="path" x="5" y="5"><polyline points="0,0 -2,3"/>',
    'x="1" width="8" height="3"><text> A &amp; B</text>',
  );
  const map = await loadXml(`<group offsetx="10">${shapes}</group>`);
  expect(objectsOf(map)).toMatchObject([
    {
      x: 13,
      y: 5,
      width: 2,
      height: 3,
      points: [
        { x: 15, y: 5 },
        { x: 13, y: 8 },
      ],
    },
    { x: 11, y: 0, width: 8, height: 3, properties: { text: ' A & B' } },
  ]);
  const { world } = await play({ enter: ({ world }) => spawnMap(world, map, { path: () => [] }) });
  expect(world.query([Position]).map((entity) => world.get(entity, Position).x)).toEqual([13]);
});

test('properties have their types, alike in XML and JSON', async () => {
  const xml = `<properties><property name="code" value="007"/><property name="count" type="int" value="-3"/>
    <property name="on" type="bool" value="true"/><property name="glow" type="color" value="#80ff0000"/>
    <property name="say">a&#10;&amp;lt;\nb</property><property name="door" type="object" value="4"/>
    <property name="loot" type="class"><properties><property name="odds" type="float" value="0.5"/></properties></property>
    <property name="stops" type="list"><item type="int" value="1"/><item value="x"/></property></properties>`;
  const wanted = {
    code: '007',
    count: -3,
    on: true,
    glow: '#ff000080',
    say: 'a\n&lt;\nb',
    door: 4,
    loot: { odds: 0.5 },
    stops: [1, 'x'],
  };
  const types = { count: 'int', on: 'bool', glow: 'color', door: 'object', loot: 'class', stops: 'list' };
  const stored = {
    ...wanted,
    glow: '#80ff0000',
    stops: [
      { type: 'int', value: 1 },
      { type: 'string', value: 'x' },
    ],
  };
  const list = Object.entries(stored).map(([name, value]) => ({ name, type: types[name] ?? 'string', value }));
  expect((await loadXml(xml)).properties).toEqual(wanted);
  expect((await loadText(JSON.stringify({ ...USUAL_MAP, layers: [], properties: list }))).properties).toEqual(wanted);
});

test("a tile's collision is its own or its layer's, and a slope follows its flips", async () => {
  const slope = (left, right) => tileset(`<tile id="0">${properties({ collision: 'slope', left, right })}</tile>`);
  const ground = layer([1, FLIP_X + 1, 2], '', properties({ collision: 'one-way' }));
  expect(collisions(await loadXml(slope(0, 0.5) + ground, { width: 3 }))).toEqual([
    { left: 0, right: 0.5 },
    { left: 0.5, right: 0 },
    'one-way',
  ]);
  // A falling ramp, turned a quarter to the left, rises.
  expect(collisions(await loadXml(slope(1, 0) + layer(DIAGONAL + FLIP_Y + 1), { width: 1 }))).toEqual([
    { left: 0, right: 1 },
  ]);
  await expect(loadXml(slope(0, 1) + layer([FLIP_Y + 1, 0]))).rejects.toThrow(/Tile 0 of the tileset "set".*ceiling/);
});

test('changing a tile in play leaves the loaded map as it was', async () => {
  const map = await loadXml(tileset() + layer([1, 2]));
  const { game, world } = await showMap(map);
  world.each([TileLayer], ({ grid }) => grid.set(0, 0, grid.get(1, 0)));
  expect([spell(game.pixels()), await shown(map)]).toEqual(['efef/ghgh', 'abef/cdgh']);
});

test('layers with long data keep their own tiles', async () => {
  const long = (gid) => layer(Array.from({ length: 200 }, () => gid));
  const { layers } = await loadXml(`${tileset()}<!-- ${long(9)} -->${long(1)}${long(2)}`, { width: 200 });
  expect(layers.map(({ grid }) => spell(grid.get(199, 0).image))).toEqual(['ab/cd', 'ef/gh']);
});

test('collision may be a boolean, and in any case', async () => {
  const flag = (value) => `<properties><property name="Collision" type="bool" value="${value}"/></properties>`;
  const tiles = tileset(`<tile id="0">${flag(false)}</tile>`);
  expect(collisions(await loadXml(tiles + layer([1, 2], '', flag(true))))).toEqual([undefined, 'solid']);
  const ground = layer([1, 2], '', properties({ COLLISION: 'One-Way' }));
  expect(collisions(await loadXml(tileset() + ground))).toEqual(['one-way', 'one-way']);
});

test('an object with no class takes the recipe of its name', async () => {
  const map = await loadXml(objects('name="hero" x="1"', 'name="hero" type="coin" x="2"', 'name="note" x="3"'));
  const made = [];
  const recipe = (kind) => (object) => {
    made.push([kind, object.x]);
    return [];
  };
  spawnMap((await play()).world, map, { hero: recipe('hero'), coin: recipe('coin') });
  expect(made).toEqual([
    ['hero', 1],
    ['coin', 2],
  ]);
});

test.each([
  ['int', 1, 'solid'],
  ['int', 4, 'solid'],
  ['int', 0, undefined],
  ['float', '1.0', 'solid'],
  ['string', '0', undefined],
  ['string', 'Yes', 'solid'],
  ['string', 'none', undefined],
  ['string', 'water', 'ladder'],
  ['class', '', 'ladder'],
])("another engine's %s collision %j loads as %s on a layer of ladders", async (type, value, wanted) => {
  const warnings = [];
  onTestFinished(onWarning((message) => warnings.push(message)));
  const own = `<tile id="0"><properties><property name="collision" type="${type}" value="${value}"/></properties></tile>`;
  const map = await loadXml(tileset(own) + layer([1, 2], '', properties({ collision: 'ladder' })));
  expect(collisions(map)).toEqual([wanted, 'ladder']);
  expect(warnings).toEqual(wanted === 'ladder' ? [expect.stringMatching(/has no effect/)] : []);
});

// The places are those at which tmxrasterizer draws the image.
test.each([
  [{ y: 4 }, [0, 4], [0, 0]],
  [{ y: 4, offsety: 8 }, [0, 4], [0, 8]],
  [{ y: 1, offsetx: 0, offsety: 4 }, [0, 4], [0, 4]],
  [{ y: 4, offsetx: 4 }, [4, 0], [4, 0]],
])('an image layer with %j is at %j in XML and %j in JSON', async (place, inXml, inJson) => {
  const attributes = Object.entries(place).map(([name, value]) => `${name}="${value}"`);
  const maps = [
    await loadXml(`<imagelayer ${attributes.join(' ')}><image source="set.png"/></imagelayer>`),
    await loadText(JSON.stringify({ ...USUAL_MAP, layers: [{ type: 'imagelayer', image: 'set.png', ...place }] })),
  ];
  expect(maps.map(({ layers: [{ x, y }] }) => [x, y])).toEqual([inXml, inJson]);
});

test.each([
  ['built into Tiled', 'source=":/automap-tiles.tsx">'],
  ['deleted', 'source="old.tsx">'],
  ['damaged', 'source="set.png">'],
  ['without its image', 'tilewidth="2" tileheight="2"><image source="old.png"/>'],
  ['with an embedded image', 'tilewidth="2" tileheight="2"><image format="png"><data>AA==</data></image>'],
])('an unused tileset may be %s', async (_, rest) => {
  expect(await shown(loadXml(`${tileset()}<tileset firstgid="3" ${rest}</tileset>${layer([1, 2])}`))).toBe('abef/cdgh');
});

test('a collection needs only the images that are shown, frames among them', async () => {
  const collection = `<tileset firstgid="1" tilewidth="2" tileheight="2"><tile id="0"><image source="old.png"/></tile>
    <tile id="1"><image source="set.png"/><animation><frame tileid="2" duration="9"/></animation></tile>
    <tile id="2"><image source="z.png"/></tile></tileset>`;
  const { layers } = await loadXml(collection + layer([2, 0]), {}, { 'z.png': await png('z') });
  expect(layers[0].grid.get(0, 0).animation.frames.map(spell)).toEqual(['zzzz/zzzz']);
});

test('objects say their shape, and maps and layers their class, alike in XML and JSON', async () => {
  const shapes = ['rectangle', 'ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'];
  const marks = { polygon: [{ x: 1, y: 2 }], polyline: [{ x: 1, y: 2 }], text: { text: '' } };
  const inXml = objects(...shapes.map((shape) => `><${shape} points="1,2"/>`)).replace('>', ' class="Triggers">');
  const inJson = shapes.map((shape) => ({ ellipse: false, [shape]: marks[shape] ?? true }));
  const layers = [{ type: 'objectgroup', class: 'Triggers', objects: inJson }];
  for (const map of [
    await loadXml(inXml, { class: 'Cave' }),
    await loadText(JSON.stringify({ ...USUAL_MAP, class: 'Cave', layers })),
  ]) {
    expect(objectsOf(map).map(({ shape }) => shape)).toEqual(shapes);
    expect([map.class, map.layers[0].class]).toEqual(['Cave', 'Triggers']);
  }
});

test("an object has its template's shape, unless it has its own", async () => {
  const files = { 'a.tx': '<template><object><polygon points="0,0 1,1"/></object></template>' };
  const map = await loadXml(objects('template="a.tx"', 'template="a.tx"><polyline points="5,5"/>'), {}, files);
  expect(objectsOf(map).map(({ shape, points }) => [shape, points.length])).toEqual([
    ['polygon', 2],
    ['polyline', 1],
  ]);
});
