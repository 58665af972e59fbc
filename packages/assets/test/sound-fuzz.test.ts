import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Decoding, loadMp3Decoder, loadVorbisDecoder } from '@ttycade/audio';
import { loadAssets } from 'ttycade';
import { expect, test } from 'vitest';
import { readStreams, writeStream } from '../../audio/src/compressed/ogg.ts';
import { folderOf } from './files.ts';
import { fuzz } from './fuzz.ts';
import { type Mutation, mutateBytes } from './mutations.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url));
const WAV = Buffer.from('UklGRiwAAABXQVZFZm10IBAAAAABAAEAQB8AAIA+AAACABAAZGF0YQgAAAABAAIAAwAEAA==', 'base64');
const OGG = read('fixtures/tones.ogg');
const DECODERS = {
  vorbis: await loadVorbisDecoder(),
  mp3: await loadMp3Decoder(read('../../audio/node_modules/minimp3-wasm/dist/decoder.opt.wasm')),
};

/** With right checksums, so that the damage gets past them. */
const mutatePacket: Mutation = (original, random) => {
  const [{ packets }] = readStreams(original);
  const chosen = random.int(0, 4);
  const damaged = packets.slice(0, 12).map((one, at) => (at === chosen ? mutateBytes(Buffer.from(one), random) : one));
  return Buffer.from(writeStream(damaged, 0));
};

/** Loads a sound, and decodes it as the sound process would. */
async function samplesOf(path: string) {
  const [{ seconds, source }] = await loadAssets(dirname(path), (load) => [load.sound(basename(path))]).catch(
    (error) => {
      expect(error.message).toMatch(/\. (Save|Convert|Export|Make) /);
      throw error;
    },
  );
  expect(seconds > 0 && seconds <= 600).toBe(true);
  if (!('bytes' in source)) return source.samples;
  const decoding = new Decoding(source, DECODERS[source.format]);
  decoding.advanceTo(seconds);
  return decoding.samples;
}

test.each([
  ['WAV file', WAV, mutateBytes],
  ['MP3 file', read('fixtures/tones.mp3'), mutateBytes],
  ['OGG file', OGG, mutateBytes],
  ['Vorbis packet', OGG, mutatePacket],
])(
  'a damaged %s plays or is refused with a fix, and good files still play after it',
  async (_, whole, mutation) => {
    const path = join(folderOf({ noise: whole }), 'noise');
    const before = await samplesOf(path);
    await fuzz(path, samplesOf, { mutations: [mutation] });
    expect(Buffer.from((await samplesOf(path)).buffer).equals(Buffer.from(before.buffer))).toBe(true);
  },
  60_000,
);
