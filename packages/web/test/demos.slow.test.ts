import { FixedStep } from '@ttycade/core';
import { type Game, Session, type SessionEvent } from '@ttycade/engine';
import { CELL_HEIGHT, CELL_WIDTH, CellPicture } from '@ttycade/raster';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { exportGame } from './browser.ts';
import { fingersOn, openStepped, PHONE, pointIn, SEED, started, step } from './frames.ts';

/** Each key is held for `HOLD` frames, and followed by `REST`. */
const PLAYS = {
  snake: ['Enter', 'ArrowUp', 'ArrowLeft', 'ArrowDown'],
  flappy: ['Enter', 'Space', 'Space', 'Space'],
  platformer: ['Enter', 'ArrowRight', 'ArrowRight', 'Space'],
  asteroids: ['Enter', 'ArrowLeft', 'ArrowUp', 'Space'],
  rogue: ['Enter', 'ArrowRight', 'ArrowDown', 'i'],
  arena: ['Enter', 'ArrowUp', 'ArrowLeft', 'ArrowDown'],
  gallery: ['Enter', 'ArrowRight', 'ArrowRight', 'ArrowLeft'],
};
const DEMOS = Object.keys(PLAYS);
const [HOLD, REST] = [15, 2];
let arcade: string;

beforeAll(async () => {
  arcade = await exportGame(...DEMOS);
});

async function choose(page: Page, demo: string): Promise<void> {
  await started(page);
  for (const _ of DEMOS.slice(0, DEMOS.indexOf(demo))) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await step(page);
  await started(page);
}

async function canvasOf(page: Page): Promise<PNG> {
  const url = await page.locator('.pixels').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  return PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
}

/** How many pixels differ from those of the game when it is played with no browser. */
async function differences({ width, height, data }: PNG, demo: string, keys: readonly string[]): Promise<number> {
  const game: Game = (await import(`../../../apps/${demo}/src/game.ts`)).default;
  const size = { columns: width / CELL_WIDTH, rows: height / CELL_HEIGHT };
  const session = new Session(game, { seed: SEED, releases: true, ...size });
  const [picture, pace] = [new CellPicture(size, { mode: game.mode, color: 'truecolor' }), new FixedStep()];
  const pending: SessionEvent[] = [];
  pace.add(1 / 120, session.tickRate);
  picture.show(session.draw());
  for (const key of keys.map((name) => name.toLowerCase().replace('arrow', ''))) {
    for (let frame = 0; frame < HOLD + REST; frame++) {
      if (frame % HOLD === 0) pending.push({ type: frame === 0 ? 'press' : 'release', key });
      pace.add(1 / 60, session.tickRate);
      while (pace.take(session.tickRate)) session.tick(pending.splice(0));
      session.draw();
    }
  }
  picture.show(session.draw());
  const expected = new Uint32Array(picture.toPixels().data.buffer);
  return expected.filter((pixel, at) => pixel !== data.readUInt32LE(at * 4)).length;
}

test.each(Object.entries(PLAYS))('%s plays by keys, with the pixels of the headless game', async (demo, keys) => {
  const page = await openStepped(arcade);
  await choose(page, demo);
  for (const key of keys) {
    await page.keyboard.down(key);
    await step(page, HOLD);
    await page.keyboard.up(key);
    await step(page, REST);
  }
  const canvas = await canvasOf(page);
  expect(await differences(canvas, demo, keys)).toBe(0);
  expect(await differences(canvas, demo, ['Enter', 'F9', 'F9', 'F9'])).toBeGreaterThan(0);
  // This one fills the window at the font's own size, so what the player sees can be compared too.
  if (demo === 'platformer') expect(await differences(PNG.sync.read(await page.screenshot()), demo, keys)).toBe(0);
});

test('the platformer plays by touch, and the pad leads back to the arcade', async () => {
  const page = await openStepped(arcade, PHONE);
  await choose(page, 'platformer');
  const touch = await fingersOn(page);
  for (const button of ['text=Enter', '.cross .right', '.cross .right', 'text=jump']) {
    await touch(await pointIn(page, button));
    await step(page, HOLD);
    await touch();
    await step(page, REST);
  }
  expect(await differences(await canvasOf(page), 'platformer', PLAYS.platformer)).toBe(0);
  await touch(await pointIn(page, '[aria-label=Quit]'));
  await touch();
  await expect.poll(() => step(page).then(() => page.getByText('jump').count()), { timeout: 10_000 }).toBe(0);
});
