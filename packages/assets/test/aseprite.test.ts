import { deflateRawSync } from 'node:zlib';
import { loadAssets, loadImage } from '@ttycade/assets';
import { createRandom } from '@ttycade/core';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import {
  aseprite,
  bytes,
  cel,
  chunk,
  dwords,
  FLIP,
  layer,
  link,
  rgba,
  tags,
  tilemap,
  tileset,
  words,
} from './aseprite.ts';
import { fileOf, folderOf, spell } from './files.ts';
import { fuzz } from './fuzz.ts';
import * as ldtk from './ldtk.ts';
import { showMap } from './maps.ts';

const sheetOf = async (file, options = {}) =>
  (await loadAssets(folderOf({ 'my hero.ASE': file }), (load) => [load.sheet('my hero.ASE', options)]))[0];
const imageOf = (file) => loadImage(fileOf(file));
const drawn = async (width, chunks, options = {}) => spell(await imageOf(aseprite(width, 1, [chunks], options)));

test('hidden layers, those in hidden groups and reference layers are left out', async () => {
  const layers = [{}, { flags: 0 }, { flags: 65 }, { type: 1, flags: 0 }, { depth: 1 }, { type: 1 }, { depth: 1 }];
  const cels = [0, 1, 2, 4, 6].map((index, x) => cel(index, rgba('abcde'[x]), { x }));
  expect(await drawn(5, [...layers.map(layer), ...cels])).toBe('a...e');
});

test('a z-index moves a cel among the layers, but not behind the background', async () => {
  const stack = (flags, ...z) => [
    layer({ flags }),
    layer(),
    layer(),
    ...z.map((z, at) => cel(at, rgba(['aaa', 'bb', 'c'][at]), { z })),
  ];
  expect(await drawn(3, stack(1, 0, 0, 0))).toBe('cba');
  expect(await drawn(3, stack(1, 0, 1, 0))).toBe('bba');
  expect(await drawn(3, stack(1, 0, -1, 0))).toBe('caa');
  expect(await drawn(3, stack(9, 0, -5, 0))).toBe('cba');
});

test("a group's opacity counts only where the file says so, and then for the group as one", async () => {
  const chunks = [
    layer({ type: 1, opacity: 128 }),
    layer({ depth: 1 }),
    layer({ depth: 1 }),
    cel(1, rgba('a')),
    cel(2, rgba('b')),
  ];
  const pixel = async (flags) => [...(await imageOf(aseprite(1, 1, [chunks], { flags }))).data];
  expect(await pixel(1)).toEqual([98, 0, 0, 255]);
  expect(await pixel(3)).toEqual([98, 0, 0, 128]);
});

test('an old file has no layer opacity, one duration, and a palette of six bits', async () => {
  const palette = chunk(0x11, words(1), bytes(1, 1, 63, 0, 32));
  const first = [palette, layer({ opacity: 0 }), cel(0, bytes(0, 1), { width: 2 })];
  const sheet = await sheetOf(aseprite(2, 1, [first, []], { bits: 8, flags: 0 }));
  expect([...sheet.frames[0].data]).toEqual([0, 0, 0, 0, 255, 0, 130, 255]);
  expect(sheet.clips.default.seconds).toEqual([0.07, 0.07]);
});

test('tiles flip in all eight ways', async () => {
  const { x, y, diagonal } = FLIP;
  const tiles = [0, x, y, x | y, diagonal, diagonal | x, diagonal | y, diagonal | x | y].map((flip) => flip | 1);
  const chunks = [tileset(2, 2, rgba('....abcd')), layer({ type: 2 }), tilemap(0, [...tiles, 0, -1])];
  expect(spell(await imageOf(aseprite(20, 2, [chunks])))).toBe('abbacddcaccabddb..../cddcabbabddbacca....');
});

const random = createRandom(1);
const noise = () => Buffer.from(Array.from({ length: 1024 }, (_, at) => (at % 4 === 3 ? 255 : random.int(0, 255))));
const [BELOW, ABOVE] = [noise(), noise()];
const blended = async (mode) =>
  (await imageOf(aseprite(256, 1, [[layer(), layer({ mode }), cel(0, BELOW), cel(1, ABOVE)]]))).data;
const furthest = (a, b) => Math.max(...Array.from(a, (value: number, at) => Math.abs(value - b[at])));

test.each([
  [0, 'over'],
  [1, 'multiply'],
  [2, 'screen'],
  [3, 'overlay'],
  [4, 'darken'],
  [5, 'lighten'],
  [6, 'colour-dodge'],
  [7, 'colour-burn'],
  [8, 'hard-light'],
  [9, 'soft-light'],
  [10, 'difference'],
  [11, 'exclusion'],
  [16, 'add'],
] as const)("blend mode %i is libvips' %s, apart from rounding", async (mode, blend) => {
  const raw = { width: 256, height: 1, channels: 4 } as const;
  const reference = await sharp(BELOW, { raw })
    .composite([{ input: ABOVE, raw, blend }])
    .raw()
    .toBuffer();
  expect(furthest(await blended(mode), reference)).toBeLessThanOrEqual(2);
});

// Worked out from the definitions. Below: luminosity 124.5, saturation 150. Above: 100.3 and 60.
test.each([
  ['hue', 12, [63.75, 138.75, 213.75]],
  ['saturation', 13, [154.7, 114.7, 94.7]],
  ['color', 14, [100.2, 130.2, 160.2]],
  ['luminosity', 15, [175.8, 75.8, 25.8]],
  ['subtract', 17, [124, 0, 0]],
  ['divide', 18, [255, 241, 94]],
])('the blend mode %s', async (_, mode, color) => {
  const chunks = [layer(), layer({ mode }), cel(0, bytes(200, 100, 50, 255)), cel(1, bytes(76, 106, 136, 255))];
  expect([...(await imageOf(aseprite(1, 1, [chunks]))).data]).toEqual([...color.map(Math.floor), 255]);
});

test.each([12, 13, 14, 15])('in a grey file, blend mode %i draws as normal and adds no colour', async (mode) => {
  const chunks = [
    layer(),
    layer({ mode }),
    cel(0, bytes(200, 255), { width: 1 }),
    cel(1, bytes(90, 255), { width: 1 }),
  ];
  expect([...(await imageOf(aseprite(1, 1, [chunks], { bits: 16 }))).data]).toEqual([90, 90, 90, 255]);
});

const ANIMATION = aseprite(
  2,
  1,
  [
    [
      layer(),
      tags(['walk', 0, 2, 2, 2], ['walk', 1, 9, 1], ['gone', 5, 6], ['sway', 0, 1, 3]),
      cel(0, rgba('xa'), { x: -1 }),
    ],
    [cel(0, rgba('bc'))],
    [link(0, 0)],
  ],
  { durations: [50, 0, 200] },
);

test('tags become clips, even with a shared name or past the last frame', async () => {
  const { clips } = await sheetOf(ANIMATION);
  const told = Object.entries(clips).map(([name, clip]) => [
    name,
    clip.frames.map(spell).join(' '),
    clip.seconds,
    clip.play,
  ]);
  expect(told).toEqual([
    ['walk', 'a. bc xa bc a.', [0.05, 0.07, 0.2, 0.07, 0.05], 'once'],
    ['walk 2', 'xa bc', [0.2, 0.07], 'loop'],
    ['sway', 'bc a.', [0.07, 0.05], 'ping-pong'],
  ]);
});

test("a file of one frame is a grid, or a tileset's image", async () => {
  const file = aseprite(2, 1, [[layer(), cel(0, rgba('ab'))]]);
  expect((await sheetOf(file, { width: 1 })).frames.map(spell)).toEqual(['a', 'b']);
  const size = 'tilewidth="1" tileheight="1"';
  const map = `<map orientation="orthogonal" width="1" height="1" ${size}>
    <tileset firstgid="1" name="t" ${size} tilecount="2" columns="2"><image source="t.aseprite" width="2" height="1"/></tileset>
    <layer name="l" width="1" height="1"><data encoding="csv">2</data></layer></map>`;
  const [level] = await loadAssets(folderOf({ 't.aseprite': file, 'a.tmx': map }), (load) => [load.map('a.tmx')]);
  expect(spell((await showMap(level)).game.pixels())).toBe('b/.');
});

test('an LDtk tileset may be an Aseprite file, and its first frame counts', async () => {
  const tiles = ldtk.layer('Tiles', { __tilesetDefUid: 3, gridTiles: [{ px: [2, 0], src: [0, 0] }] });
  const project = ldtk.projectOf({ levels: [ldtk.level('One', [tiles])] });
  project.defs.tilesets[0].relPath = 'set.aseprite';
  const file = aseprite(2, 2, [[layer(), cel(0, rgba('wxyz'), { width: 2, height: 2 })], []]);
  const level = await ldtk.loadLevel(await ldtk.folderWith(project, { 'set.aseprite': file }));
  expect(spell((await showMap(level)).game.pixels())).toBe('..wx/..yz');
});

test.each(['{', 'BM', 'P6 '])('a file whose size spells %s is still known', async (start) => {
  const file = Buffer.from(ANIMATION);
  file.write(start);
  expect((await sheetOf(file)).frames).toHaveLength(3);
  expect(spell(await imageOf(file))).toBe('a.');
});

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const huge = (index, side) => cel(index, rgba('a'), { width: side, height: side });

/** One pixel, after a megabyte of empty blocks. */
const padded = chunk(
  0x2005,
  cel(0, rgba('a')).subarray(6, 28),
  Buffer.alloc(1e6, bytes(0, 0, 0, 255, 255)),
  deflateRawSync(rgba('a')),
);

test.each([
  ['is cut short', aseprite(1, 1, [[layer(), padded]])],
  ['is cut short', ANIMATION.subarray(0, -3)],
  ['Too large: 2 frames of 8192x8192', aseprite(8192, 8192, [[], []])],
  ['Too many pixels in one cel', aseprite(1, 1, [[layer(), huge(0, 9000)]])],
  ['Too many pixels to draw', aseprite(1, 1, [[layer(), huge(0, 8000)], ...many(4, () => [link(0, 0)])])],
  ['Too many pixels in tilesets', aseprite(1, 1, [[tileset(8000, 2, rgba('a'))]])],
  ['Too many levels of groups', aseprite(1, 1, [many(40, (depth) => layer({ type: 1, depth }))])],
  ['do not decompress to the stated size', aseprite(1, 1, [[layer(), cel(0, Buffer.alloc(1e6), { width: 1 })]])],
  ['"art" has the unknown blend mode 19', aseprite(1, 1, [[layer({ mode: 19 }), cel(0, rgba('a'))]])],
  ['"art" are in another file', aseprite(1, 1, [[tileset(1, 1, dwords(0), 1), layer({ type: 2 }), tilemap(0, [0])]])],
])('a refusal says: %s', async (cause, file) => {
  await expect(sheetOf(file)).rejects.toThrow(cause);
});

test.each([32, 16, 8])('a damaged file of %i bits loads or is refused', async (bits) => {
  const pixels = (count) => Buffer.alloc((count * bits) / 8, 1);
  const first = [
    chunk(0x2019, dwords(2, 0, 1, 0, 0), words(0), dwords(0), words(0), dwords(-1)),
    chunk(0x4, words(1), bytes(0, 1, 1, 2, 3)),
    tileset(2, 2, pixels(8)),
    ...[{ type: 1 }, { depth: 1, mode: 12 }, { type: 2, mode: 3 }].map(layer),
    tags(['walk', 0, 1, 2, 3]),
    cel(1, pixels(4), { width: 2, height: 2 }),
    tilemap(2, [1, 1 | FLIP.diagonal]),
  ];
  const file = aseprite(4, 2, [first, [link(1, 0), link(2, 0)]], { bits, flags: 3 });
  await fuzz(fileOf(file, 'hero.aseprite'), (path) => loadAssets('.', (load) => [load.sheet(path)]));
});
