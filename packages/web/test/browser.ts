import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';

const COMMAND = ['--import', 'tsx', 'packages/cli/src/main.ts'];
const folder = mkdtempSync(join(tmpdir(), 'ttycade pages '));
let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
  rmSync(folder, { recursive: true });
});

/** Exports games by name or path, and gives the page's address. */
export async function exportGame(...names: string[]): Promise<string> {
  const file = join(folder, `${crypto.randomUUID()}.html`);
  await promisify(execFile)(process.execPath, [...COMMAND, 'export', ...names, '--out', file]);
  return pathToFileURL(file).href;
}

function launch(): Promise<Browser> {
  const places = (process.env.PATH ?? '').split(delimiter).map((place) => join(place, 'chromium'));
  const executablePath = places.find(existsSync);
  if (!executablePath) throw new Error('These tests need chromium on the PATH. On Debian, .ci/run installs it.');
  return chromium.launch({ executablePath, args: ['--mute-audio', '--disable-background-networking'] });
}

/** Opens a page in a profile of its own, with `init` run first. The test fails if the page asks for anything more. */
export async function openPage(url: string, init?: string, options?: BrowserContextOptions): Promise<Page> {
  browser ??= launch();
  const context = await (await browser).newContext(options);
  context.setDefaultTimeout(60_000);
  const asked: string[] = [];
  context.on('request', (request) => {
    if (!request.isNavigationRequest() && !/^(data|blob):/.test(request.url())) asked.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(asked).toEqual([]);
  });
  if (init) await context.addInitScript(init);
  const page = await context.newPage();
  await page.goto(url);
  return page;
}
