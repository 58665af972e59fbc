import { readdirSync } from 'node:fs';
import { loadAssets } from 'ttycade';
import { expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.ts';
import { folderOf } from './files.ts';

const load = async (folder: string, name: string) => (await loadAssets(folder, (load) => [load.sound(name)]))[0];
const loadBytes = (bytes: Buffer) => load(folderOf({ 'a $(door).WAV': bytes }), 'a $(door).WAV');

function chunk(name: string, body: Buffer, size = body.length) {
  return Buffer.concat([
    Buffer.from(name),
    Buffer.from(Uint32Array.of(size).buffer),
    body,
    Buffer.alloc(body.length % 2),
  ]);
}

function wav(samples: ArrayBufferView, { encoding = 1, channels = 1, rate = 8000, bits = 16, size = undefined } = {}) {
  const format = Uint16Array.of(encoding, channels, rate, 0, 0, 0, (channels * bits) / 8, bits);
  const chunks = [
    chunk('note', Buffer.from('odd')),
    chunk('fmt ', Buffer.from(format.buffer)),
    chunk('data', Buffer.from(samples.buffer), size),
  ];
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
}

test.each([
  ['8 bits', wav(Uint8Array.of(192, 64), { bits: 8 })],
  ['32 bits', wav(Int32Array.of(2 ** 30, -(2 ** 30)), { bits: 32 })],
  ['doubles', wav(Float64Array.of(0.5, -0.5), { encoding: 3, bits: 64 })],
  ['four channels', wav(Int16Array.of(16384, -16384, 1, 2), { channels: 4 })],
  ['a size that overshoots', wav(Int16Array.of(16384, -16384), { size: 5 })],
  ['the size that a pipe leaves', wav(Int16Array.of(16384, -16384), { size: 0xffffffff })],
])('a WAV file with %s loads', async (_, bytes) => {
  expect([...(await loadBytes(bytes)).source.samples]).toEqual([16384, -16384]);
});

test.each([
  [Buffer.from('Words and so on'), 'not a WAV, OGG Vorbis or MP3'],
  [Buffer.from('fLaC and so on'), 'This is FLAC.*Convert it'],
  [Buffer.from('\0\0\0 ftypM4A '), 'AAC.*Convert it'],
  [Buffer.from('fff15080', 'hex'), 'This is AAC'],
  [Buffer.from('version https://git-lfs.github.com/spec/v1'), 'git lfs pull'],
  [wav(Int16Array.of(1), { encoding: 17 }), 'compressed'],
  [wav(Int16Array.of(1), { channels: 0 }), 'no channels'],
  [wav(Int16Array.of(1), { rate: 0 }), 'sample rate is 0'],
  [wav(Int16Array.of(1), { bits: 0 }), 'samples of 0 bits'],
  [wav(Int16Array.of()), 'holds no sound'],
  [wav(new Int16Array(601_000), { rate: 1000 }), 'Too long: 601 seconds'],
])('bad WAV file %# is refused by name', async (bytes, cause) => {
  await expect(loadBytes(bytes)).rejects.toThrow(new RegExp(`door\\).WAV": .*${cause}`));
});

test('a WAV file that is cut off before its first sample is refused', async () => {
  const whole = wav(Int16Array.of(1));
  for (let length = 12; length < whole.length; length++) {
    await expect(loadBytes(whole.subarray(0, length))).rejects.toThrow('cut short');
  }
});

describeCorpus('WAV files of other programs', () => {
  // The rate, channels and first samples, read from each file's bytes and scaled to 16 bits. Floats are clipped.
  const WANTED = {
    '16bit-44100Hz-mono': [44_100, 1, 2, -3, 5, -7],
    '16bit-44100Hz-stereo': [44_100, 2, 2, -3, 5, -7],
    '8bit-44100Hz-mono': [44_100, 1, 4864, -13568, 22784, -32512],
    '8bit-11025Hz-mono': [11_025, 1, -32768, -32768, -32768, -32768],
    '24bit-4byte-48kHz-stereo': [48_000, 2, 0, 90, 32767, -32659],
    '24bit-192kHz-mono': [192_000, 1, 0, 16384, -24576, 32640],
    '32bit-48kHz-stereo': [48_000, 2, 0, -3, 512, -32768],
    'ieeefloat-44100Hz-mono': [44_100, 1, 32767, 32767, -32768, 32767],
    pop: [44_100, 1, 0, 2052, 4097, 6126],
  };
  test.each(readdirSync(corpusPath('wav/hound')))('%s', async (name) => {
    const { rate, channels, samples } = (await load(corpusPath('wav/hound'), name)).source;
    const [, wanted] = Object.entries(WANTED).find(([part]) => name.includes(part));
    expect([rate, channels, ...samples.slice(0, 4)]).toEqual(wanted);
  });
});
