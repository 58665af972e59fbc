import type { BrowserContextOptions, Frame, Page } from 'playwright-core';
import { openPage } from './browser.ts';

export const SEED = 7;
export const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
/** A usual terminal, at the built-in font's own size. */
export const DESKTOP = { viewport: { width: 640, height: 384 } };

/** Fixes the seed, and lets the test say when a frame comes, so that a busy machine changes nothing. */
const STEPPED = `{
  crypto.getRandomValues = (array) => array.fill(${SEED});
  const waiting = new Map();
  let [requests, now] = [0, 0];
  window.requestAnimationFrame = (call) => (waiting.set(++requests, call), requests);
  window.cancelAnimationFrame = (request) => waiting.delete(request);
  window.step = async (count, milliseconds) => {
    while (count-- > 0) {
      now += milliseconds;
      for (const [request, call] of [...waiting]) if (waiting.delete(request)) call(now);
      await scheduler.yield();
    }
  };
  window.isWaiting = () => waiting.size > 0;
}`;

export function step(page: Page | Frame, count = 1, milliseconds = 1000 / 60): Promise<void> {
  return page.evaluate(`step(${count}, ${milliseconds})`);
}

/** Waits for a game to start. From then on, each step is one tick at the usual rate. */
export async function started(page: Page | Frame): Promise<void> {
  await page.waitForFunction('isWaiting()', undefined, { polling: 10 });
  await step(page);
}

export function openStepped(url: string, options: BrowserContextOptions = DESKTOP): Promise<Page> {
  return openPage(url, STEPPED, options);
}

type Point = { x: number; y: number };

/** A place in an element, given as shares of its size. */
export async function pointIn(page: Page, selector: string, across = 0.5, down = 0.5): Promise<Point> {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/** Gives a function that puts fingers on these points, or lifts them all. */
export async function fingersOn(page: Page): Promise<(...points: Point[]) => Promise<unknown>> {
  const tools = await page.context().newCDPSession(page);
  return (...points) =>
    tools.send('Input.dispatchTouchEvent', {
      type: points.length > 0 ? 'touchStart' : 'touchEnd',
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });
}
