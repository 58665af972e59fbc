import { loadAssets } from '@ttycade/assets';
import { onWarning } from '@ttycade/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderOf, png, SAVED_AS, spell } from './files.ts';

const STRIP = await png('abcdef');
const load = async (text, files = {}, options?) =>
  (
    await loadAssets(folderOf({ 's.txt': text, 's.png': STRIP, ...files }), (load) => [load.sheet('s.txt', options)])
  )[0];
const spellAll = ({ frames }) => frames.map(spell).join(' ');
const at = (x, filename?) => ({ filename, frame: { x, y: 0, w: 1, h: 1 } });
/** Names are parted by commas, with * for Aseprite's extension. A tag is "name from to". */
const exported = (names, tags) =>
  JSON.stringify({
    frames: names.split(',').map((name, x) => at(x, name.replace('*', '.aseprite'))),
    meta: {
      app: 'https://www.aseprite.org/',
      frameTags: tags.split(',').map((tag) => {
        const [name, from, to] = tag.split(' ');
        return { name, from: Number(from), to: Number(to) };
      }),
    },
  });

test.each([
  ['h 0*,h 2*,h 3*,h 4*', 'x 0 2,y 3 4', { x: 'a . b', y: 'c d' }],
  ['h 1*,h 2*', 'x 0 2', { x: '. a b' }],
  ['0,2,3', 'x 0 3', { x: 'a . b c' }],
  ['h 1*,h 2*,h 3*', 'x 0 2', { x: 'a b c' }],
  ['h_001,h_002,h_003', 'x 0 1', { x: 'a b' }],
  ['king 0*,king 1*,viking 0*,viking 1*', 'viking_x 0 1,king_x 1 1', { viking_x: 'c d', king_x: 'b' }],
  ['p 0*,p 1*,q 0*,q 2*', 'x 0 0,y 1 1,x 0 2', { 'p/x': 'a', y: 'b', 'q/x': 'c . d' }],
  ['tree2*,q 0*,q 1*', 'x 0 1', { x: 'b c' }],
  ['h (body) 0*,h (body) 1*,h (hat) 0*,h (hat) 1*', 'x 0 1', { x: 'a b' }],
  ['h #x 0*,h #x 1*,h #y 0*', 'x 1 2,y 5 5', { x: 'a b', y: 'c' }],
  ['x_0,x_1,y_0,y_1', 'x 0 1,y 2 3', { x: 'a b', y: 'c d' }],
  ['h (x) 0*,h (x) 1*,h (y) 2*', 'all 0 2,x 0 1,y 2 2', { all: 'a b c', x: 'a b', y: 'c' }],
  ['h (x) 0*,h (x) 1*,h (y) 0*', 'x 0 1,y 2 2', { x: 'a b', y: 'c' }],
  ['p 0*,p 1*,q 0*,q 1*', 'x 0 1', { x: 'a b' }],
  ['p 0*,p 1*,q 0*,q 1*', 'all 0 1,x 0 0', { all: 'a b', x: 'a' }],
  ['h (1) 0*,h (1) 1*,h (2) 0*,h (2) 1*', 'x 0 1,y 2 3', { x: 'a b', y: 'c d' }],
  ['h,h,h', 'x 1 2', { x: 'b c' }],
])('frames %s with tags %s', async (names, tags, clips) => {
  const sheet = await load(exported(names, tags));
  expect(Object.fromEntries(Object.entries(sheet.clips).map(([name, clip]) => [name, spellAll(clip)]))).toEqual(clips);
  expect(sheet.frames).toHaveLength(names.split(',').length);
});

test('tags of an unknown file count from the first frame, with a warning', async () => {
  const warnings: string[] = [];
  const stop = onWarning((message) => warnings.push(message));
  onTestFinished(() => void stop());
  expect(spellAll((await load(exported('p 0*,q 0*,q 1*,r 0*,r 1*', 'x 0 1'))).clips.x)).toBe('a b');
  expect(warnings).toEqual([expect.stringMatching(/tag "x".*--tagname-format/)]);
});

test('tags that fit the frames always load under their own names, as in 0.1.0', async () => {
  const quiet = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  const name = fc.tuple(fc.constantFrom('p ', 'q ', 'p (x) ', 'p #x ', 'x_', ''), fc.nat(4), fc.constantFrom('*', ''));
  const spans = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 1, maxLength: 3 });
  const loads = fc.asyncProperty(fc.array(name, { minLength: 1, maxLength: 6 }), spans, async (names, ends) => {
    const tags = ends.map((pair, index) => ['xyz'[index], ...pair.map((end) => end % names.length).sort()].join(' '));
    const { clips } = await load(exported(names.map((parts) => parts.join('')).join(), tags.join()));
    expect(Object.keys(clips)).toEqual([...'xyz'.slice(0, tags.length)]);
  });
  await fc.assert(loads, { seed: 15, numRuns: 150 });
});

test.each([['08 09 10'], ['walk walk walk'], ['frames constructor 1']])('keys %s keep their order', async (keys) => {
  const hash = keys.split(' ').map((key, x) => `"${key}": ${JSON.stringify(at(x))}`);
  const clips = { first: { frames: [keys.split(' ')[0]] } };
  const sheet = await load(`{"frames": {${hash}}}`, {}, { clips });
  expect([spellAll(sheet), spellAll(sheet.clips.first)]).toEqual(['a b c', 'a']);
});

test('a Phaser 3 atlas has the frames of every page', async () => {
  const textures = ['s.png', 't.png'].map((image) => ({ image, frames: [at(1, image)] }));
  expect(spellAll(await load(JSON.stringify({ textures }), { 't.png': await png('yz') }))).toBe('b z');
  await expect(load(JSON.stringify({ textures }))).rejects.toThrow('t.png');
});

test('related pages are read when a clip needs them', async () => {
  const first = JSON.stringify({ frames: { one: at(0) }, meta: { related_multi_packs: ['t.json'] } });
  const files = { 't.json': JSON.stringify({ frames: { two: at(1) } }), 't.png': await png('yz') };
  expect(spellAll(await load(first, files))).toBe('a');
  expect(spellAll((await load(first, files, { clips: { x: { frames: ['two', 'one'] } } })).clips.x)).toBe('z a');
});

test.each([
  ['flipX="true"', 'ba./...'],
  ['flipX="false" flipY="true"', '.../.ab'],
])('%s mirrors an XML frame with its trimmed edges', async (flips, picture) => {
  const frame = `x="0" y="0" width="2" height="1" frameX="-1" frameY="0" frameWidth="3" frameHeight="2" ${flips}`;
  expect(spellAll(await load(`<TextureAtlas><SubTexture ${frame}/></TextureAtlas>`))).toBe(picture);
});

test.each([{ triangles: [[0, 1, 2]] }, { verticesUV: [0, 0, 1, 0, 0, 1], triangles: [0, 1, 2] }])(
  'a polygon that cannot be read shows its rectangle, as in 0.1.0: %j',
  async (mesh) => {
    expect(spellAll(await load(JSON.stringify({ frames: [{ ...at(1), ...mesh }] })))).toBe('b');
  },
);

test('a polygon leaves out its neighbours', async () => {
  const files = { 's.png': await png('#abc', '#dez', '#fzz') };
  const mesh = '"verticesUV": [[1,0],[4,0],[1,3]], "triangles": [[0,1,2]]';
  const json = `{"frames": [{"frame": {"x":1,"y":0,"w":3,"h":3}, ${mesh}}]}`;
  const xml = `<TextureAtlas><sprite x="1" y="0" w="3" h="3" r="y">
    <verticesUV>1 0 4 0 1 3</verticesUV><triangles>0 1 2</triangles></sprite></TextureAtlas>`;
  expect(spellAll(await load(json, files))).toBe('abc/de./f..');
  expect(spellAll(await load(xml, files))).toBe('c../be./adf');
});

test.each([
  '<SubTexture name="é" x="1" y="0" width="2" height="1" rotated="true" frameX="-1" frameY="-1" frameWidth="2" frameHeight="3"/>',
  '<sprite n="é" x="1" y="0" w="2" h="1" r="y" oX="1" oY="1" oW="2" oH="3"/>',
])('an XML frame is turned back and untrimmed: %s', async (frame) => {
  const xml = `<?xml version="1.0"?>\n<!-- n => name -->\n<TextureAtlas imagePath="gone.png">\n${frame}</TextureAtlas>`;
  for (const save of Object.values(SAVED_AS)) {
    expect(spellAll((await load(save(xml), {}, { clips: { x: { frames: ['é'] } } })).clips.x)).toBe('../.c/.b');
  }
});

test.each([
  [exported('h 0*,h 1*', 'x 0 2'), 'Ignore Empty'],
  [exported('p 0*,p 1*,q 0*,q 1*,r 0*,r 1*', 'x 0 1,x 0 1'), 'does not say which has the tag "x"'],
  [exported('h 0*,h 99999999*', 'x 0 99999999'), 'limit of 65536 frames'],
  ['<TextureAtlas/>', 'no frames'],
  ['<TextureAtlas><sprite n="a" x="0" y="0" w="1"/></TextureAtlas>', 'In the frame "a", "h" is missing'],
  ['<TextureAtlas><sprite x="-1" y="0" w="1" h="1"/></TextureAtlas>', '"x" should be a number from 0'],
])('a bad atlas is refused with the cause: %#', async (text, cause) => {
  await expect(load(text)).rejects.toThrow(cause);
});
