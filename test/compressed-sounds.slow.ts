import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Decoding, loadMp3Decoder, loadVorbisDecoder } from '@ttycade/audio';
import { loadAssets } from 'ttycade';
import { expect, test } from 'vitest';
import { folderOf } from '../packages/assets/test/files.ts';

const lacksFfmpeg = spawnSync('ffmpeg', ['-version']).status !== 0;
if (lacksFfmpeg) console.warn('Skipping the comparison of OGG and MP3: there is no ffmpeg.');

const BURSTS = String.raw`aevalsrc=0.4*sin(2000*t*t)*lt(mod(t\,0.3)\,0.2)|0.3*sin(3000*t):d=2.345`;
const MP3_PROGRAM = new URL('../packages/audio/node_modules/minimp3-wasm/dist/decoder.opt.wasm', import.meta.url);
const ffmpeg = (...words: string[]) => execFileSync('ffmpeg', ['-v', 'quiet', ...words]);

async function encode(name: string, options: string[], keptBytes?: number) {
  const folder = folderOf({});
  const path = join(folder, name);
  ffmpeg('-f', 'lavfi', '-i', BURSTS, ...options, path);
  writeFileSync(path, readFileSync(path).subarray(0, keptBytes));
  const [sound] = await loadAssets(folder, (load) => [load.sound(name)]);
  return { path, sound };
}

test.skipIf(lacksFfmpeg).each([
  ['plain.ogg', [], undefined],
  ['cut.ogg', ['-page_duration', '100000'], 9000],
  ['variable.mp3', ['-q:a', '4'], undefined],
  ['cut.mp3', ['-q:a', '4'], 9000],
  ['low.mp3', ['-ar', '8000', '-ac', '1'], undefined],
  ['bare.mp3', ['-write_xing', '0', '-ar', '22050'], undefined],
])('%s has the length and the samples that ffmpeg decodes', async (name, options, keptBytes) => {
  const { path, sound } = await encode(name, options, keptBytes);
  const decoder = name.endsWith('mp3') ? loadMp3Decoder(readFileSync(MP3_PROGRAM)) : loadVorbisDecoder();
  const decoding = new Decoding(sound.source, await decoder);
  expect(decoding.advanceTo(sound.seconds)).toBe(false);
  const wanted = new Int16Array(Uint8Array.from(ffmpeg('-i', path, '-f', 's16le', '-')).buffer);
  expect(sound.seconds).toBe(wanted.length / decoding.channels / decoding.rate);
  expect(wanted.findIndex((sample, at) => !(Math.abs(sample - decoding.samples[at]) <= 2))).toBe(-1);
});

test.skipIf(lacksFfmpeg)('Opus in an OGG file is refused by name', async () => {
  await expect(encode('voice.ogg', ['-c:a', 'libopus'])).rejects.toThrow(/holds Opus.*Convert it/);
});
