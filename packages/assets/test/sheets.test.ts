import { loadAssets } from '@ttycade/assets';
import { expect, test } from 'vitest';
import { folderOf, letters, png, SAVED_AS, spell } from './files.ts';

const loadSheet = async (files, path, options?) =>
  (await loadAssets(folderOf(files), (load) => [load.sheet(path, options)]))[0];
const spellAll = ({ frames }) => frames.map(spell).join(' ');
const STRIP = await png('abc');
const stripFrame = (x) => ({ frame: { x, y: 0, w: 1, h: 1 }, duration: 100 * (x + 1) });
const atlas = (meta = {}, rest = {}) => JSON.stringify({ frames: [0, 1, 2].map(stripFrame), meta, ...rest }, null, 1);
const loadAtlas = (json, options?) => loadSheet({ 'hero.json': json, 'hero.png': STRIP }, 'hero.json', options);

test('cuts a grid row by row, past margin and spacing', async () => {
  const picture = await png('#######', '#ab#cd#', '#######', '#ef#g.#', '#######');
  const clips = { flap: { frames: [3, 0], seconds: 0.2, play: 'ping-pong' }, all: {} };
  const sheet = await loadSheet({ picture }, 'picture', { width: 2, height: 1, margin: 1, spacing: 1, clips });
  expect(spellAll(sheet)).toBe('ab cd ef g.');
  expect(sheet.clips.flap).toEqual({ frames: [sheet.frames[3], sheet.frames[0]], seconds: 0.2, play: 'ping-pong' });
  expect(sheet.clips.all).toEqual({ frames: sheet.frames, seconds: [0.1, 0.1, 0.1, 0.1], play: 'loop' });
});

test('a grid may leave transparent padding over, but no art', async () => {
  expect(spellAll(await loadSheet({ a: await png('abcd.') }, 'a', { width: 2 }))).toBe('ab cd');
  await expect(loadSheet({ a: await png('abcde') }, 'a', { width: 2 })).rejects.toThrow('do not divide this 5x1 image');
});

test('a list of images becomes frames, resized if asked', async () => {
  const sheet = await loadSheet({ a: await png('a'), b: 'P3 1 1 255 98 0 0' }, ['b', 'a'], { width: 2 });
  expect(spellAll(sheet.clips.default)).toBe('bb/bb aa/aa');
});

test.each(['gif', 'webp'])('a %s keeps its frames and delays', async (format) => {
  const file = await letters(['a.', '.z'], 1)
    .toFormat(format, { delay: [50, 300], lossless: true })
    .toBuffer();
  const { clips } = await loadSheet({ file }, 'file', { width: 4, height: 1 });
  expect([spellAll(clips.default), clips.default.seconds]).toEqual(['aa.. ..zz', [0.05, 0.3]]);
});

test('frames count toward the limits', async () => {
  const file = await letters([...'azazazazazazazazaz'], 1)
    .gif()
    .toBuffer();
  for (const at of [6, 8]) file.writeUInt16LE(2000, at);
  await expect(loadSheet({ file }, 'file')).rejects.toThrow('Too large: 18 frames of 2000x2000 pixels');
  const frames = [0, 1].map((x) => ({ ...stripFrame(x), sourceSize: { w: 8000, h: 8000 } }));
  await expect(loadAtlas(atlas({}, { frames }))).rejects.toThrow('Too large: 128000000 pixels in all');
});

test.each([
  ['forward', undefined, 'a b c', 'loop'],
  ['reverse', undefined, 'c b a', 'loop'],
  ['pingpong', undefined, 'a b c', 'ping-pong'],
  ['pingpong_reverse', undefined, 'c b a', 'ping-pong'],
  ['forward', '2', 'a b c a b c', 'once'],
  ['pingpong', '3', 'a b c b a b c', 'once'],
  ['pingpong_reverse', '2', 'c b a b c', 'once'],
])('a tag that runs %s with repeat %s', async (direction, repeat, frames, play) => {
  const { clips } = await loadAtlas(atlas({ frameTags: [{ name: 'run', from: 0, to: 2, direction, repeat }] }));
  expect([spellAll(clips.run), clips.run.play]).toEqual([frames, play]);
  expect(clips.run.seconds).toEqual(frames.split(' ').map((letter) => ({ a: 0.1, b: 0.2, c: 0.3 })[letter]));
});

test('a trimmed and rotated frame is restored, and clips can name frames', async () => {
  const packed = {
    frame: { x: 0, y: 0, w: 1, h: 3 },
    rotated: true,
    spriteSourceSize: { x: 1, y: 1 },
    sourceSize: { w: 2, h: 4 },
  };
  const json = atlas({}, { frames: { tall: packed, dot: stripFrame(0) }, animations: { own: ['tall'] } });
  const { clips } = await loadAtlas(json, { clips: { mine: { frames: ['dot', 0] } } });
  expect([spellAll(clips.own), spellAll(clips.mine)]).toEqual(['../.c/.b/.a', 'a ../.c/.b/.a']);
});

test.each(Object.entries(SAVED_AS))('reads JSON saved with %s, and backslashes in its path', async (_, save) => {
  const files = { 'data/hero.txt': save(atlas({ image: '..\\art\\héros.png' })), 'art/héros.png': STRIP };
  expect(spellAll(await loadSheet(files, 'data\\hero.txt'))).toBe('a b c');
});

test.each([
  [atlas().slice(0, -20), {}, 'The JSON is cut short'],
  ['{\n"frames": [],\n}', {}, 'not valid at line 3'],
  ['{"name": "game"}', {}, '"frames" is missing'],
  [atlas().replace('"w": 1', '"w": "1"'), {}, '"frames.0.frame.w" should be number, but is "1"'],
  [atlas().replace('"x": 2', '"x": 3'), {}, 'lies outside the 3x1 image'],
  [atlas({ image: 'gone.png', size: { w: 9, h: 9 } }), {}, 'Set "meta.image"'],
  [atlas({ frameTags: [{ name: 'run', from: 1, to: 3 }] }), {}, 'The tag "run" runs from frame 1 to 3'],
  [atlas({ frameTags: [{ name: 'run', from: 0, to: 2, repeat: '1e9' }] }), {}, 'limit of 65536 frames'],
  [atlas(), { width: 4 }, '"width" does not apply to a JSON sheet'],
  [atlas(), { clips: { run: { frames: [3] } } }, 'There is no frame 3. They run from 0 to 2'],
  [atlas(), { clips: { run: [0, 1] } }, 'Write the clip "run" as { frames'],
  [atlas(), { clips: { run: { play: 'pingpong' } } }, 'Did you mean "ping-pong"?'],
])('a bad sheet is refused with its name and the cause: %#', async (json, options, cause) => {
  const { message } = await loadAtlas(json, options).catch((error) => error);
  expect(message).toContain('hero.json": ');
  expect(message).toContain(cause);
});

test("Aseprite's inner padding is no part of a frame", async () => {
  const padded = { frame: { x: 0, y: 0, w: 4, h: 3 }, spriteSourceSize: { x: 1, y: 0, w: 2, h: 1 } };
  const files = {
    'hero.json': atlas({}, { frames: [{ ...padded, sourceSize: { w: 3, h: 1 } }] }),
    'hero.png': await png('....', '.ab.', '....'),
  };
  expect(spellAll(await loadSheet(files, 'hero.json'))).toBe('.ab');
});
