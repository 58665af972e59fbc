import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Track } from '@ttycade/audio';
import { Decoding, loadMp3Decoder, loadVorbisDecoder, Mixer, mp3ProgramUrl, RATE, sfx } from '@ttycade/audio';
import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { exportGame, openPage } from './browser.ts';

const PATIENCE = { timeout: 15_000 };
const RECORDER = `registerProcessor('recorder', class extends AudioWorkletProcessor {
  process([[left, right]]) {
    if (left) this.port.postMessage([...left].flatMap((sample, at) => [sample, right[at]]));
    return true;
  }
});`;
/** Records, on the browser's audio thread, all that goes to the output. */
const TAP = `globalThis.heard = [];
globalThis.AudioContext = class extends AudioContext {
  #tap = new GainNode(this);
  constructor(options) {
    super(options);
    globalThis.context = this;
    this.#tap.connect(super.destination);
    this.audioWorklet.addModule('data:text/javascript,${encodeURIComponent(RECORDER).replaceAll("'", '%27')}').then(() => {
      const recorder = new AudioWorkletNode(this, 'recorder', { channelCountMode: 'explicit' });
      recorder.port.onmessage = ({ data }) => heard.push(...data.map((sample) => Math.round(sample * 2 ** 15)));
      this.#tap.connect(recorder).connect(super.destination);
      globalThis.isTapped = true;
    });
  }
  get destination() { return this.#tap; }
};`;
let url: string;

beforeAll(async () => {
  url = await exportGame(fileURLToPath(new URL('games/jukebox.ts', import.meta.url)));
});

/** What the terminal's mixer makes of a sound. */
function mixed(track: Pick<Track, 'source' | 'seconds' | 'loop'>, from: number, to: number): string {
  const mixer = new Mixer();
  mixer.start(1, { ...track, volume: 1, paused: false });
  const samples = Array.from({ length: Math.ceil(to * 100) }, () => [...mixer.nextBlock()]).flat();
  const part = samples.slice(Math.round(from * RATE) * 2, Math.round(to * RATE) * 2);
  expect(Math.max(...part)).toBeGreaterThan(1000);
  return part.join();
}

const hasHeard = async (page: Page, samples: string): Promise<boolean> =>
  (await page.evaluate<string>('heard.join()')).includes(samples);
const isSounding = (page: Page): Promise<boolean> =>
  page.evaluate('heard.length = 0, new Promise((resolve) => setTimeout(() => resolve(heard.some(Boolean)), 300))');

async function openJukebox(): Promise<Page> {
  const page = await openPage(url, TAP);
  await page.waitForFunction('globalThis.isPlaying');
  expect(await page.evaluate('typeof context')).toBe('undefined');
  await page.keyboard.press('x');
  await page.waitForFunction('globalThis.isTapped && context.state === "running"');
  return page;
}

test('an effect reaches the output as the mixer made it, once however often a tick asks', async () => {
  const page = await openJukebox();
  const coin = mixed({ ...sfx.coin, loop: false } as Track, 0, sfx.coin.seconds);
  const playAndListen = async (): Promise<boolean> => {
    await page.keyboard.press('c');
    await page.waitForTimeout(sfx.coin.seconds * 1000 + 300);
    return hasHeard(page, coin);
  };
  await expect.poll(playAndListen, PATIENCE).toBe(true);
});

test.each([
  ['ogg', 'vorbis', loadVorbisDecoder],
  ['mp3', 'mp3', () => loadMp3Decoder(readFileSync(new URL(mp3ProgramUrl())))],
] as const)('%s music loops with no gap', async (ending, format, loadDecoder) => {
  const bytes = readFileSync(new URL(`../../assets/test/fixtures/tones.${ending}`, import.meta.url));
  const source = new Decoding({ format, bytes }, await loadDecoder());
  const seconds = source.samples.length / source.channels / source.rate;
  source.advanceTo(seconds);
  const seam = mixed({ source, seconds, loop: true }, seconds - 0.2, seconds + 0.2);
  const page = await openJukebox();
  await page.keyboard.press(ending[0]);
  await expect.poll(() => hasHeard(page, seam), { ...PATIENCE, interval: 2000 }).toBe(true);
});

test('music rests in the background, goes on after it, and ends with the game', async () => {
  const page = await openJukebox();
  // A headless browser never hides a page.
  const setHidden = (value: boolean): Promise<void> =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await page.keyboard.press('o');
  await expect.poll(() => isSounding(page), PATIENCE).toBe(true);
  await setHidden(true);
  await expect.poll(() => isSounding(page), PATIENCE).toBe(false);
  await setHidden(false);
  await expect.poll(() => isSounding(page), PATIENCE).toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(() => isSounding(page), PATIENCE).toBe(false);
});

test('music from before the first gesture starts at it, and stale effects are dropped', async () => {
  const page = await openPage(url, `${TAP} globalThis.hasIntro = true;`);
  await page.waitForFunction('globalThis.isPlaying');
  await page.waitForTimeout(600);
  await page.mouse.click(100, 100);
  const loudest = (): Promise<number> => page.evaluate('heard.reduce((most, sample) => Math.max(most, sample), 0)');
  await expect.poll(loudest, PATIENCE).toBeGreaterThan(0);
  await page.waitForTimeout(500);
  // The intro's music is far quieter than its effect.
  expect(await loudest()).toBeLessThan(400);
});
