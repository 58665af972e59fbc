import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Frame, Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { exportGame } from './browser.ts';
import { DESKTOP, fingersOn, openStepped, PHONE, pointIn, started, step } from './frames.ts';

const PATIENCE = { timeout: 10_000 };
let url: string;

beforeAll(async () => {
  url = await exportGame(fileURLToPath(new URL('games/probe.ts', import.meta.url)));
});

async function open(options = DESKTOP): Promise<Page> {
  const page = await openStepped(url, options);
  await started(page);
  return page;
}

/** What the game has noted after one more tick. */
async function seen(page: Page | Frame, what: string): Promise<unknown> {
  await step(page);
  return page.evaluate(`seen.${what}`);
}

const eventsOf = (page: Page): Promise<unknown> => seen(page, 'events.splice(0)');

test('a key comes up by its place, whatever the layout and Shift make of it', async () => {
  const page = await open();
  const tools = await page.context().newCDPSession(page);
  const send = (type: 'keyDown' | 'keyUp', code: string, key: string) =>
    tools.send('Input.dispatchKeyEvent', { type, code, key });
  for (const [code, down, up] of [
    ['KeyA', 'a', 'A'],
    ['KeyQ', 'a', 'a'],
    ['KeyA', 'ф', 'Ф'],
  ]) {
    await send('keyDown', code, down);
    await step(page, 60);
    expect(await seen(page, 'held')).toEqual(['left']);
    await send('keyUp', code, up);
    expect(await eventsOf(page)).toMatchObject([
      { type: 'press', key: 'a', text: down },
      { type: 'release', key: 'a' },
    ]);
  }
});

test('the mouse, the wheel and a paste reach the game', async () => {
  const page = await open();
  await page.mouse.click(84, 40, { button: 'right' });
  await page.dispatchEvent('.screen', 'wheel', { deltaY: 100 });
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'héllo');
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  expect(await eventsOf(page)).toMatchObject([
    { action: 'move', column: 10, row: 2 },
    { action: 'press', button: 'mouse-right', column: 10, row: 2 },
    { action: 'release', button: 'mouse-right' },
    { action: 'wheel', button: 'wheel-down' },
    { type: 'paste', text: 'héllo' },
  ]);
});

test('a text field takes keys and what an input method makes', async () => {
  const page = await open();
  await page.keyboard.press('n');
  await step(page, 3);
  await page.keyboard.type('Zo');
  await page.keyboard.insertText('ë猫');
  await page.keyboard.press('Enter');
  expect(await seen(page, 'name')).toBe('Zoë猫');
});

test("letters that the built-in font lacks come from the browser's", async () => {
  const page = await open();
  const cell = (x: number) => page.screenshot({ clip: { x, y: 0, width: 8, height: 16 } });
  expect((await cell(0)).equals(await cell(8))).toBe(false);
});

test('the game follows the window, goes full screen, and does not catch up on time away', async () => {
  const page = await open();
  expect(await seen(page, 'size')).toBe('80x24');
  await page.setViewportSize({ width: 800, height: 384 });
  await expect.poll(() => seen(page, 'size'), PATIENCE).toBe('100x24');
  const before = await page.evaluate<number>('seen.ticks');
  await step(page, 1, 60_000);
  expect(await page.evaluate('seen.ticks')).toBeLessThanOrEqual(before + 1);
  await page.keyboard.press('Alt+Enter');
  await expect.poll(() => page.evaluate('document.fullscreenElement !== null'), PATIENCE).toBe(true);
  expect(await eventsOf(page)).not.toContainEqual(expect.objectContaining({ key: 'enter' }));
});

test('two fingers and a gamepad hold the same actions', async () => {
  const page = await open(PHONE);
  expect(await page.locator('.actions button').allTextContents()).toEqual(['fire laser', 'n', 'e', 'l']);
  const touch = await fingersOn(page);
  await touch(await pointIn(page, '.cross .left'), await pointIn(page, 'text=fire laser'));
  expect(await seen(page, 'held')).toEqual(['left', 'fireLaser']);
  await touch();
  expect(await seen(page, 'held')).toEqual([]);
  await page.evaluate('navigator.getGamepads = () => [null, { axes: [-1, 0.2], buttons: [{ pressed: true }] }]');
  await step(page);
  expect(await seen(page, 'held')).toEqual(['left', 'fireLaser']);
  await page.evaluate('navigator.getGamepads = () => []');
  await step(page);
  expect(await seen(page, 'held')).toEqual([]);
});

test('speech and menus can be tapped in a game with no mouse, which hears of no other tap', async () => {
  const page = await openStepped(await exportGame(fileURLToPath(new URL('games/talk.ts', import.meta.url))), PHONE);
  await started(page);
  const { x = 0, y = 0, width = 0, height = 0 } = (await page.locator('.screen').boundingBox()) ?? {};
  for (const row of [1, 2, 2]) {
    await step(page, 3);
    await page.touchscreen.tap(x + width / 2, y + (height * (row + 0.5)) / 4);
    await step(page, 3);
  }
  expect(await page.evaluate('seen')).toEqual(['read', 'two']);
});

test('in an iframe, a click gives the keys, they do not scroll, and they come up when the focus goes', async () => {
  const host = new URL('host.html', url);
  writeFileSync(host, `<body style="height:3000px"><input><iframe sandbox="allow-scripts" src="${url}"></iframe>`);
  const page = await openStepped(host.href);
  const [, frame] = page.frames();
  await started(frame);
  await page.mouse.click(20, 155);
  await page.focus('input');
  await expect.poll(() => frame.getByText('Click to play').isVisible(), PATIENCE).toBe(true);
  const { x, y } = await pointIn(page, 'iframe');
  await page.mouse.click(x, y);
  await expect.poll(() => frame.getByText('Click to play').isVisible(), PATIENCE).toBe(false);
  await frame.evaluate(`addEventListener('keydown', (event) => { seen.scrolls ||= !event.defaultPrevented; })`);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.down('Space');
  expect([await seen(frame, 'held'), await seen(frame, 'scrolls')]).toEqual([['fireLaser'], false]);
  await page.focus('input');
  await expect.poll(() => seen(frame, 'held'), PATIENCE).toEqual([]);
});

test.each([
  ['thrown', 'e', '<b>out of order</b>'],
  ['from a load during play', 'l', 'late.png'],
])('an error %s stops the game and shows as text, and the game can start again', async (_, key, message) => {
  const page = await open();
  await page.keyboard.press(key);
  await expect.poll(() => step(page).then(() => page.getByRole('alert').count()), PATIENCE).toBe(1);
  expect(await page.getByRole('alert').textContent()).toContain(message);
  const ticks = await seen(page, 'ticks');
  expect(await seen(page, 'ticks')).toBe(ticks);
  await page.keyboard.press('Enter');
  await started(page);
  expect(await seen(page, 'ticks')).toBeGreaterThan(ticks as number);
});
