import { readFileSync } from 'node:fs';
import { Sound, sfx, synth, tune } from '@ttycade/audio';
import { checkSound } from '@ttycade/local';
import { loadAssets } from 'ttycade';
import { expect, test } from 'vitest';
import { folderOf } from '../../assets/test/files.ts';
import { amplitude, fakeDevice, peakOf, pitchOf, RATE, recordedTrack, until, useEnv } from './recorder.ts';

const FLAT = { wave: 'sine', attack: 0, release: 0, seconds: 0.1 } as const;

test('effects reach the device with their pitch, length, wave and envelope', async () => {
  const { audio, next, heard, log } = recordedTrack();
  const render = (tone) => {
    audio.play(synth({ ...FLAT, volume: 0.5, ...tone }));
    return next(0.1);
  };
  const sine = await render({ pitch: 'A4' });
  expect(log()).toMatch(/^open \d+ 48000 2\n$/);
  expect(pitchOf(sine)).toBeCloseTo(440, 0);
  expect(peakOf(sine.slice(-120))).toBeCloseTo(0.5, 2);
  // The first three terms of each wave's Fourier series.
  const series = {
    square: [1.273, 0, 0.424],
    saw: [0.637, 0.318, 0.212],
    triangle: [0.811, 0, 0.09],
    pulse: [0.6, 0.424, 0.2],
  };
  for (const [wave, terms] of Object.entries(series)) {
    const samples = await render({ wave, pitch: 200 });
    for (const [at, term] of terms.entries()) expect(amplitude(samples, 200 * (at + 1)), wave).toBeCloseTo(term / 2, 2);
  }
  const noise = await render({ wave: 'noise', pitch: 1000 });
  expect(peakOf(noise)).toBeGreaterThan(0.45);
  for (const hertz of [250, 500, 1000, 2000]) expect(amplitude(noise, hertz)).toBeLessThan(0.06);
  const slide = await render({ pitch: 1000, slideTo: 4000 });
  expect(pitchOf(slide.slice(2200, 2600)) / 2000).toBeCloseTo(1, 1);
  const shaped = await render({ pitch: 4000, attack: 0.02, decay: 0.02, sustain: 0.5, release: 0.04 });
  const levels = [480, 960, 1440, 2400, 3840].map((at) => peakOf(shaped.slice(at - 6, at + 6)));
  expect(levels).toEqual([0.25, 0.5, 0.375, 0.25, 0.125].map((level) => expect.closeTo(level, 2)));
  expect(heard()).toHaveLength(0.8 * RATE);
  expect(heard(1)).toEqual(heard(0));
});

test('a tune has its notes, holds, rests and repeating voices', async () => {
  const { audio, next } = recordedTrack();
  audio.play(tune('C4 F#5 - | . Bb3', { wave: 'sine', step: 0.1, release: 0 }));
  const [c, f, rest, b] = [await next(0.1), await next(0.2), await next(0.1), await next(0.1)];
  expect([c, f, b].map(pitchOf)).toEqual([261.63, 739.99, 233.08].map((hertz) => expect.closeTo(hertz, 0)));
  expect(peakOf(rest)).toBe(0);
  audio.play(tune(['A4 A5', { notes: 'A3', volume: 0.1 }], { wave: 'sine', step: 0.1, attack: 0, release: 0 }));
  for (const levels of [
    [0.1, 0.2, 0],
    [0.1, 0, 0.2],
  ]) {
    const step = await next(0.1);
    expect([220, 440, 880].map((hertz) => amplitude(step, hertz))).toEqual(levels.map((one) => expect.closeTo(one, 2)));
  }
});

test('sounds add up at their volumes, a double plays once, and a din does not wrap around', async () => {
  const { audio, next } = recordedTrack();
  const [low, high] = [300, 1000].map((pitch) => synth({ ...FLAT, pitch, volume: 0.4 }));
  audio.volume = 0.5;
  audio.play(low);
  audio.play(low);
  audio.play(high, { volume: 0.5 });
  audio.play(synth({ ...FLAT, pitch: 2000 })).stop();
  const mix = await next(0.1);
  expect([300, 1000, 2000].map((hertz) => amplitude(mix, hertz))).toEqual(
    [0.2, 0.1, 0].map((one) => expect.closeTo(one, 3)),
  );
  for (let count = 0; count < 100; count++) audio.play(synth({ ...FLAT, pitch: 300, volume: 1 }));
  expect(pitchOf(await next(0.1))).toBeCloseTo(300, 0);
});

test('every preset can be heard, and none is loud', async () => {
  const { audio, next } = recordedTrack();
  for (const [name, sound] of Object.entries(sfx)) {
    audio.play(sound);
    const peak = peakOf(await next(Math.ceil(sound.seconds * 100 - 1e-6) / 100));
    expect(peak > 0.05 && peak < 0.5, `${name}: ${peak}`).toBe(true);
  }
});

test('a long stereo recording keeps its pitch and sides at another rate', async () => {
  const { audio, next, heard } = recordedTrack();
  const samples = Int16Array.from(
    { length: 110_250 },
    (_, at) => 16384 * Math.sin((2 * Math.PI * (at % 2 ? 700 : 300) * (at >> 1)) / 44_100),
  );
  audio.play(new Sound(1.25, { rate: 44_100, channels: 2, samples }));
  const left = await next(1.25);
  expect([amplitude(left, 300), amplitude(left, 700), amplitude(heard(1), 700)]).toEqual(
    [0.5, 0, 0.5].map((one) => expect.closeTo(one, 2)),
  );
});

test.each(['tones.ogg', 'tones.mp3'])('%s is decoded while it plays', async (name) => {
  const { audio, next, heard } = recordedTrack();
  const [sound] = await loadAssets(new URL('../../assets/test/fixtures', import.meta.url), (load) => [
    load.sound(name),
  ]);
  audio.play(sound);
  const left = await next(0.2);
  expect([amplitude(left.slice(0, 9600), 300), amplitude(heard(1).slice(0, 9600), 700)]).toEqual(
    [0.5, 0.5].map((one) => expect.closeTo(one, 1)),
  );
});

test('decoding keeps ahead of a device that takes sound as fast as it comes', async () => {
  const { audio, next } = recordedTrack();
  useEnv({ FAKE_SPEAKER_GREEDY: '1' });
  const link = readFileSync(new URL('../../assets/test/fixtures/tones.ogg', import.meta.url));
  const folder = folderOf({ 'long.ogg': Buffer.concat(Array(20).fill(link)) });
  const [sound] = await loadAssets(folder, (load) => [load.sound('long.ogg')]);
  audio.play(sound);
  const left = await next(sound.seconds);
  for (let at = 0; at + 480 <= left.length; at += 480) expect(peakOf(left.slice(at, at + 480))).toBeGreaterThan(0.3);
});

test('a loop has no seam, and outlasts the death of the sound process', async () => {
  const { audio, track, next, pids, heard } = recordedTrack();
  const hum = audio.play(synth({ ...FLAT, pitch: 500, seconds: 0.012 }), { loop: true });
  track.follow([audio]);
  expect(amplitude(await next(0.2), 500)).toBeCloseTo(0.2, 3);
  process.kill(pids()[0], 'SIGKILL');
  await until(() => pids().length === 2);
  const before = heard().length;
  await until(() => heard().length > before + 4800);
  expect(amplitude(heard().slice(-4800), 500)).toBeCloseTo(0.2, 3);
  hum.stop();
  audio.play(tune('. .', { step: 0.1 }));
  await until(() => peakOf(heard().slice(-4800)) === 0);
});

test.each([
  [{}, undefined],
  [{ SSH_TTY: '/dev/pts/3' }, expect.stringContaining('over SSH')],
  [{ TTYCADE_MUTE: '1' }, 'TTYCADE_MUTE is set'],
  [{ FAKE_SPEAKER_BROKEN: '1' }, expect.stringContaining('did not open')],
])('with %o the reason for silence is known', async (env, reason) => {
  useEnv({ ...fakeDevice().env, ...env });
  expect(await checkSound()).toEqual(reason);
});
