import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { loadAssets, loadImage } from '@ttycade/assets';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.ts';
import { fileOf } from './files.ts';

const hash = (data) => createHash('sha256').update(data).digest('hex');
const loadSheet = async (name) => (await loadAssets(corpusPath(), (load) => [load.sheet(name)]))[0];
const meanDifference = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;

/** Their notes allow a decoder to differ, and ours does, so a hash cannot judge them. */
const ROUNDED = 'bmp/bmpsuite/rgb16-565.bmp';
const CMYK = 'jpeg/pillow/pil_sample_cmyk.jpg';
const BLENDED = 'webp/image-rs/extended_images/anim.webp';

describeCorpus('the images of the corpus', ({ images }) => {
  test.each(Object.entries(images))('%s', async (name, { width, height, frames, ...expected }) => {
    const image = await loadImage(corpusPath(name));
    expect([image.width, image.height]).toEqual([width, height]);
    if (name !== ROUNDED && name !== CMYK)
      expect([expected.sha256, expected.sha256HighByte]).toContain(hash(image.data));
    if (frames === 1) return;
    const sheet = await loadSheet(name);
    expect(sheet.clips.default.seconds).toEqual(expected.delaysMs.map((delay) => delay / 1000 || 0.1));
    if (name !== BLENDED) expect(sheet.frames.map(({ data }) => hash(data))).toEqual(expected.frameSha256);
  });

  test('the 16-bit BMP is its 24-bit twin to within a step of five bits', async () => {
    const [rounded, full] = await Promise.all(
      [ROUNDED, 'bmp/bmpsuite/rgb24.bmp'].map((name) => loadImage(corpusPath(name))),
    );
    expect(rounded.data.filter((value, at) => Math.abs(value - full.data[at]) > 4)).toHaveLength(0);
  });

  test('the CMYK JPEG comes out red, not inverted', async () => {
    const { data } = await loadImage(corpusPath(CMYK));
    expect(meanDifference(data.subarray(0, 4), [255, 0, 0, 255])).toBeLessThan(30);
  });

  const oneOfEach = new Map(Object.keys(images).map((name) => [name.split('.').at(-1), name]));
  test.each([...oneOfEach.values(), 'bmp/bmpsuite/pal8rle.bmp', 'webp/pillow/iss634.webp'])(
    '%s is refused when cut',
    async (name) => {
      const bytes = readFileSync(corpusPath(name));
      for (const share of [0.2, 0.5, 0.8]) {
        const cut = fileOf(bytes.subarray(0, bytes.length * share));
        await expect(loadImage(cut)).rejects.toThrow(/picture\.dat": The \w+ image is .*cut short/);
      }
    },
  );
});

describeCorpus('the sheets of the corpus', () => {
  const sheets = ['aseprite', 'texturepacker'].flatMap((tool) =>
    readdirSync(corpusPath(tool), { recursive: true }).flatMap((file) =>
      file.endsWith('.json') ? `${tool}/${file}` : [],
    ),
  );

  test.each(sheets)('%s', async (name) => {
    const json = JSON.parse(readFileSync(corpusPath(name), 'utf8'));
    const stated = Object.values(json.frames);
    const { frames, clips } = await loadSheet(name);
    const picture = corpusPath(name.replace(/(\.aseprite)?\.json$/, '.png'));
    expect(frames).toHaveLength(stated.length);
    for (const [index, { frame, rotated, sourceSize, spriteSourceSize }] of stated.entries()) {
      const [width, height] = rotated ? [frame.h, frame.w] : [frame.w, frame.h];
      const cut = await sharp(picture).extract({ left: frame.x, top: frame.y, width, height }).toBuffer();
      const reference = await sharp(cut)
        .rotate(rotated ? -90 : 0)
        .ensureAlpha()
        .raw()
        .toBuffer();
      const inner = frames[index].crop({
        x: spriteSourceSize.x,
        y: spriteSourceSize.y,
        width: frame.w,
        height: frame.h,
      });
      expect([frames[index].width, frames[index].height]).toEqual([sourceSize.w, sourceSize.h]);
      expect(hash(inner.data)).toBe(hash(reference.map((value, at) => (reference[at | 3] ? value : 0))));
    }

    const tags = json.meta.frameTags ?? [];
    const names = [...tags.map((tag) => tag.name), ...Object.keys(json.animations ?? {})];
    expect(Object.keys(clips)).toEqual(names.length > 0 ? names : ['default']);
    for (const { name, from, to, direction, repeat } of tags) {
      const order = [...stated.keys()].slice(from, to + 1);
      if (direction.endsWith('reverse')) order.reverse();
      expect(clips[name].frames.map((frame) => frames.indexOf(frame))).toEqual(order);
      expect(clips[name].seconds).toEqual(order.map((index) => stated[index].duration / 1000));
      expect(clips[name].play).toBe(repeat ? 'once' : direction.startsWith('pingpong') ? 'ping-pong' : 'loop');
    }
  });

  test('a sprite comes out alike whether it was packed upright or rotated', async () => {
    const [trimmed, turned] = await Promise.all(
      ['trim', 'trim-rotation'].map((name) => loadSheet(`texturepacker/flixel/test-${name}.json`)),
    );
    expect(hash(turned.frames[0].data)).toBe(hash(trimmed.frames[0].data));
  });
});
