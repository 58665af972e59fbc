import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { exportGame, openPage } from './browser.ts';

const BEST = 'ttycade/keeper/best';
const PATIENCE = { timeout: 10_000 };
let url: string;

beforeAll(async () => {
  url = await exportGame(fileURLToPath(new URL('games/keeper.ts', import.meta.url)));
});

const saveText = (version: number, data: unknown, formatVersion = 1): string =>
  JSON.stringify({ format: 'ttycade-save', formatVersion, version, data });
const storageOf = (page: Page): Promise<Record<string, string>> => page.evaluate(() => ({ ...localStorage }));
const scoreIs = (page: Page, score: number): Promise<void> =>
  expect.poll(() => page.evaluate('globalThis.score'), PATIENCE).toBe(score);
const warningOf = (page: Page): Promise<string | null> => page.getByRole('status').first().textContent();

/** Starts the game, scores a point, and gives the page. `setUp` is run before the game, at the first load only. */
async function scoreAfter(setUp: string, from = 0): Promise<Page> {
  // A new tab runs the script on its blank page too, which has no storage.
  const isFirstLoad = `location.protocol === 'file:' && performance.getEntriesByType('navigation')[0].type !== 'reload'`;
  const page = await openPage(url, `if (${isFirstLoad}) { ${setUp} }`);
  await scoreIs(page, from);
  await page.keyboard.press('Space');
  await scoreIs(page, from + 1);
  return page;
}

async function quit(page: Page): Promise<void> {
  await page.keyboard.press('Escape');
  await page.getByRole('heading', { name: 'keeper' }).waitFor();
}

const storing = (text: string): string => `localStorage.setItem('${BEST}', ${JSON.stringify(text)});`;
const FILL = `for (let size = 2 ** 22; size >= 1; size /= 2) {
  try { localStorage.setItem(size, 'x'.repeat(size)); } catch {}
}`;

test('saves, slots and what an exit hook saves outlive a reload, under the name of the game', async () => {
  const other = { 'ttycade/keeper2/best': saveText(2, { score: 70 }), unrelated: '{' };
  const page = await scoreAfter(`Object.assign(localStorage, ${JSON.stringify(other)})`);
  await page.keyboard.press('s');
  await expect.poll(() => page.evaluate('slots'), PATIENCE).toHaveLength(1);
  await page.reload();
  await scoreIs(page, 1);
  expect(await page.evaluate('slots')).toEqual(['a/b#%2F é']);
  const storage = await storageOf(page);
  expect(storage).toMatchObject(other);
  expect(JSON.parse(storage['ttycade/keeper/visits']).data).toEqual({ count: 1 });
});

test('an older save is migrated, and written while the game goes on', async () => {
  const page = await scoreAfter(storing(saveText(1, { tens: 4 })), 40);
  await expect
    .poll(async () => JSON.parse((await storageOf(page))[BEST]), PATIENCE)
    .toMatchObject({ version: 2, data: { score: 41 } });
});

test.each(['{"format":"ttyc', '', saveText(2, { score: 'many' })])('the damaged save %j is kept', async (text) => {
  const page = await scoreAfter(`${storing(text)} localStorage.setItem('${BEST}#damaged-1', 'earlier');`);
  await quit(page);
  expect(await warningOf(page)).toContain(`${BEST}#damaged-2`);
  expect(await storageOf(page)).toMatchObject({ [`${BEST}#damaged-1`]: 'earlier', [`${BEST}#damaged-2`]: text });
  await page.reload();
  await scoreIs(page, 1);
});

test.each([saveText(3, { score: 9 }), saveText(2, { score: 9 }, 99)])('the newer save %s is left', async (text) => {
  const page = await scoreAfter(storing(text));
  await quit(page);
  expect(await warningOf(page)).toContain('from a newer version');
  expect((await storageOf(page))[BEST]).toBe(text);
});

test('in a frame that is denied storage, the game says so and goes on', async () => {
  const page = await openPage(url);
  await page.evaluate(
    (src) => {
      document.body.innerHTML = '<iframe sandbox="allow-scripts" width="600" height="400"></iframe>';
      Object.assign(document.body.children[0], { srcdoc: src });
    },
    readFileSync(new URL(url), 'utf8'),
  );
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  expect(await frame?.getByRole('status').textContent()).toContain('denies this page its storage');
  await page.mouse.click(300, 200);
  await page.keyboard.press('Space');
  await expect.poll(() => frame?.evaluate('score'), PATIENCE).toBe(1);
});

test('with full storage the game goes on, and saves once there is room', async () => {
  const page = await scoreAfter(FILL);
  expect(await warningOf(page)).toContain('is full');
  await page.keyboard.press('Space');
  await scoreIs(page, 2);
  await page.evaluate(() => localStorage.removeItem(String(2 ** 22)));
  await page.reload();
  await scoreIs(page, 2);
});

test('a damaged save stays in place if there is no room to set it aside', async () => {
  const text = 'damaged '.repeat(100);
  const page = await scoreAfter(storing(text) + FILL);
  await quit(page);
  expect((await storageOf(page))[BEST]).toBe(text);
});

test('data that cannot be saved stops the game with an error that names the field', async () => {
  const page = await scoreAfter('');
  await page.keyboard.press('f');
  expect(await page.getByRole('alert').textContent()).toContain('extra');
});
