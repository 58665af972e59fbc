import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Soundtrack } from '@ttycade/audio';
import { openSpeaker } from '@ttycade/local';
import { onTestFinished, vi } from 'vitest';
import { soundProgram } from '../../../test/support/quick-build.ts';
import { replaceSoundProgram } from '../src/sound/start-process.ts';

export const RATE = 48_000;

export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 });

/** An environment in which sound goes to a file, and the means to read it. */
export function fakeDevice() {
  const folder = mkdtempSync(join(tmpdir(), 'ttycade-sound-'));
  for (const name of ['log', 'pcm']) writeFileSync(join(folder, name), '');
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  const log = () => readFileSync(join(folder, 'log'), 'utf8');
  return {
    env: {
      ...{ TTYCADE_MUTE: '', SSH_CONNECTION: '', SSH_CLIENT: '', SSH_TTY: '' },
      NODE_OPTIONS: `--import ${new URL('fixtures/fake-speaker.mjs', import.meta.url)}`,
      FAKE_SPEAKER: folder,
      PULSE_SERVER: `unix:${folder}`,
    },
    log,
    pids: () => [...log().matchAll(/open (\d+)/g)].map(([, pid]) => Number(pid)),
    /** One channel of all that has reached the device, from -1 to 1. */
    heard(channel = 0) {
      const bytes = readFileSync(join(folder, 'pcm'));
      return Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readInt16LE(at * 4 + channel * 2) / 2 ** 15);
    },
  };
}

export function useEnv(env: Record<string, string>) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** A soundtrack whose output, through the real sound process, is recorded. */
export function recordedTrack() {
  const device = fakeDevice();
  const ending = new AbortController();
  useEnv(device.env);
  replaceSoundProgram([soundProgram()]);
  onTestFinished(() => ending.abort());
  const track = new Soundtrack();
  track.connect(openSpeaker(ending.signal));
  let taken = 0;
  /** The next stretch of the left channel. */
  async function next(seconds: number) {
    const [from, to] = [taken, taken + Math.round(seconds * RATE)];
    await until(() => device.heard().length >= to);
    taken = to;
    return device.heard().slice(from, to);
  }
  return { ...device, track, audio: track.forScene(), next };
}

/** The amplitude of one frequency, by the definition of the Fourier transform. */
export function amplitude(samples: number[], hertz: number) {
  const project = (wave) =>
    samples.reduce((sum, value, at) => sum + value * wave((2 * Math.PI * hertz * at) / RATE), 0);
  return (2 * Math.hypot(project(Math.sin), project(Math.cos))) / samples.length;
}

/** In hertz, from the time between the first and last rise through zero. */
export function pitchOf(samples: number[]) {
  const rises = samples.flatMap((value, at) => (samples[at - 1] < 0 && value >= 0 ? [at] : []));
  return ((rises.length - 1) * RATE) / (rises.at(-1) - rises[0]);
}

export const peakOf = (samples: number[]) => samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
