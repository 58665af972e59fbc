import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { loadAssets, loadImage } from '@ttycade/assets';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../../test/support/corpus.ts';
import { aseprite, layer, tilemap } from './aseprite.ts';
import { fileOf } from './files.ts';

const real = (name) => corpusPath('../editor-files', name);
const sheetAt = async (path) => (await loadAssets('.', (load) => [load.sheet(path)]))[0];
const isThere = existsSync(real('expected.json'));
if (!isThere) console.warn(`Skipping real Aseprite files: there are none at ${real('.')}.`);

function expectSame(image, reference) {
  const wrong = reference.words.filter((pixel, at) => pixel !== image.words[at]).length;
  expect([image.width, image.height, wrong]).toEqual([reference.width, reference.height, 0]);
}

/** The first frame's chunks of a type, sharing the file's memory. */
function chunksOf(file, type) {
  const found: Buffer[] = [];
  for (let at = 144; at < 128 + file.readUInt32LE(128); at += file.readUInt32LE(at)) {
    if (file.readUInt16LE(at + 4) === type) found.push(file.subarray(at, at + file.readUInt32LE(at)));
  }
  return found;
}

describe.skipIf(!isThere)('real Aseprite files', () => {
  const expected: object = isThere ? JSON.parse(readFileSync(real('expected.json'), 'utf8')).aseprite : {};

  test.each(Object.entries(expected))('%s', async (name, { of, frame = 0, onlyLayer, part }) => {
    let file = readFileSync(real(`aseprite/asefile/${of}`));
    if (onlyLayer !== undefined)
      for (const [at, chunk] of chunksOf(file, 0x2004).entries()) chunk[6] = +(at === onlyLayer);
    if (part) {
      const [tiles] = chunksOf(file, 0x2023);
      const ids = part === 'tile 1' ? [1] : [...Array(tiles.readUInt32LE(14)).keys()];
      file = aseprite(tiles.readUInt16LE(18), tiles.readUInt16LE(20) * ids.length, [
        [tiles, layer({ type: 2 }), tilemap(0, ids, 1)],
      ]);
    }
    expectSame((await sheetAt(fileOf(file))).frames[frame], await loadImage(real(name)));
  });

  test('those with no picture load', async () => {
    const pictured = Object.values(expected).map(({ of }) => of);
    const names = readdirSync(real('aseprite/asefile')).filter(
      (name) => name.endsWith('.aseprite') && !pictured.includes(name),
    );
    for (const name of [...names.map((name) => `asefile/${name}`), 'old-version/slime.aseprite']) {
      const path = real(`aseprite/${name}`);
      expect((await sheetAt(path)).frames).toHaveLength(readFileSync(path).readUInt16LE(6));
    }
  });

  test('a source file gives the clips of its export', async () => {
    const [source, exported] = await Promise.all(
      ['aseprite', 'json'].map((end) => sheetAt(real(`aseprite/bevy-platformer/player.${end}`))),
    );
    expect(Object.keys(source.clips)).toEqual(Object.keys(exported.clips));
    for (const [name, { frames, ...timing }] of Object.entries(exported.clips)) {
      expect(source.clips[name]).toMatchObject(timing);
      for (const [at, frame] of frames.entries()) expectSame(source.clips[name].frames[at], frame);
    }
  });
});
