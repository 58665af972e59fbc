import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Suite } from '../suite.ts';
import { build, COMMAND, scratchFolder } from './built.ts';

const [MOST_KILOBYTES, MOST_SECONDS, MOST_MILLISECONDS] = [130, 3, 3];
const EXPORTS = 3;
const [WARM_UP_SECONDS, PLAY_SECONDS] = [2, 5];
const STEP_MILLISECONDS = 250;

/** Pressed in turn. Enter starts a game, and starts it again once it is lost. */
const KEYS = {
  snake: ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight', 'Enter'],
  flappy: ['Space', 'Enter'],
  platformer: ['ArrowRight', 'ArrowRight', 'Space', 'Enter'],
};

const COUNT_FRAMES = `{
  const ask = requestAnimationFrame;
  window.frameTimes = new Set();
  window.requestAnimationFrame = (draw) => ask((time) => (frameTimes.add(time), draw(time)));
}`;

/** All that the page's main thread does, over the animation frames that the page took. */
async function millisecondsAFrame(executablePath: string, file: string, keys: readonly string[]): Promise<number> {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath, args: ['--mute-audio', '--disable-background-networking'] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(COUNT_FRAMES);
    const tools = await page.context().newCDPSession(page);
    await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector('canvas');
    await page.keyboard.press('Enter');
    async function playFor(seconds: number): Promise<{ busy: number; frames: number }> {
      for (let step = 0; step * STEP_MILLISECONDS < seconds * 1000; step++) {
        await page.keyboard.down(keys[step % keys.length]);
        await setTimeout(STEP_MILLISECONDS);
        await page.keyboard.up(keys[step % keys.length]);
      }
      const { metrics } = await tools.send('Performance.getMetrics');
      const busy = metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN;
      return { busy, frames: await page.evaluate<number>('frameTimes.size') };
    }
    const before = await playFor(WARM_UP_SECONDS);
    const after = await playFor(PLAY_SECONDS);
    return (1000 * (after.busy - before.busy)) / (after.frames - before.frames);
  } finally {
    await browser.close();
  }
}

export const pages: Suite = {
  name: 'pages',
  description: `exported pages; targets ${MOST_KILOBYTES} kB gzipped, ${MOST_SECONDS} s, and ${MOST_MILLISECONDS} ms a frame if chromium is on the PATH`,
  async *run() {
    const env = build();
    const browser = (env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
    const folder = scratchFolder();
    for (const [demo, keys] of Object.entries(KEYS)) {
      const file = join(folder, `${demo}.html`);
      const times = Array.from({ length: EXPORTS }, () => {
        const start = performance.now();
        execFileSync(process.execPath, [COMMAND, 'export', demo, '--out', file], { env });
        return (performance.now() - start) / 1000;
      });
      const seconds = Math.min(...times);
      const kilobytes = gzipSync(readFileSync(file)).length / 1000;
      const frame = browser === undefined ? undefined : await millisecondsAFrame(browser, file, keys);
      yield {
        cells: {
          ['demo'.padEnd(10)]: demo,
          'kB gzipped': kilobytes.toFixed(1),
          's to export': seconds.toFixed(2),
          'ms a frame': frame?.toFixed(2) ?? 'skipped',
        },
        failures: [
          ...(kilobytes <= MOST_KILOBYTES ? [] : ['too large']),
          ...(seconds < MOST_SECONDS ? [] : ['slow to export']),
          ...(frame === undefined || frame < MOST_MILLISECONDS ? [] : ['slow frames']),
        ],
      };
    }
  },
};
