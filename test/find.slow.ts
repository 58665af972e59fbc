// Finding games, with the real npm and registries on loopback. The tests share one cache, and run in order.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { install } from './support/installed.ts';
import { binIn, type Files, filesIn, ROOT, runIn, tarball, writeFiles } from './support/package.ts';
import { Pty } from './support/pty.ts';
import { freePort, type Registry, startRegistry, useNpmSettings } from './support/registry.ts';

const scratch = mkdtempSync(join(tmpdir(), 'ttycade find '));
const [host, home, cache, marker] = ['host', 'home', 'cache/ttycade/games', 'ran'].map((name) => join(scratch, name));
const HEADLESS = ['--headless', '--ticks', '2'];
const [UP, DOWN, LEFT, RIGHT] = ['\x1b[A', '\x1b[B', '\x1b[D', '\x1b[C'];
let registry: Registry;
let uses = 0;

const use = (settings: string) => useNpmSettings(join(scratch, `npm ${uses++}`), settings);
const goOffline = async () => use(`registry=http://127.0.0.1:${await freePort()}/\n`);
const onTerminal = (...args: string[]) => new Pty([binIn(host), ...args], { cwd: home });
const saying = (words: string) =>
  `export default { name: 'tiny', scenes: { only: { on: { escape: ({ scenes }) => scenes.quit() },
    draw: ({ screen }) => screen.text(0, 0, '${words}') } } };`;

function ttycade(...args: string[]): Promise<{ status: unknown; stdout: string; stderr: string }> {
  const env = { ...process.env, FORCE_COLOR: undefined };
  return new Promise((resolve) =>
    execFile(binIn(host), args, { cwd: home, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

async function publish(name: string, version: string, files: Files, more = {}): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'package'));
  // Verdaccio does not note who published, as npm's registry does.
  const manifest = {
    name,
    version,
    type: 'module',
    keywords: ['ttycade-game'],
    maintainers: [{ name: 'ada' }],
    ...more,
  };
  writeFiles(folder, { 'package.json': JSON.stringify(manifest), ...files });
  await runIn(folder, 'npm', 'publish', '--ignore-scripts');
}

/** Stands in for a registry, and gives the list of what it is asked. */
async function useMock(answer: RequestListener): Promise<URL[]> {
  const asked: URL[] = [];
  const server = createServer((request, response) => {
    asked.push(new URL(request.url, 'http://127.0.0.1'));
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  use(`registry=http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
  return asked;
}

beforeAll(async () => {
  await install(host, await tarball());
  const project = join(scratch, 'star-fall');
  await runIn(scratch, binIn(host), 'create', project);
  // The tools that are at hand build it, which spares an install.
  mkdirSync(join(project, 'node_modules'));
  const link = (from: string, name: string) =>
    symlinkSync(join(from, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  for (const name of ['typescript', 'tsx', '@types']) link(ROOT, name);
  link(host, 'ttycade');
  const [{ filename }] = JSON.parse(await runIn(project, 'npm', 'pack', '--json', '--ignore-scripts=false'));
  registry = await startRegistry(join(scratch, 'registry'));
  use(registry.settings);
  vi.stubEnv('XDG_CACHE_HOME', join(scratch, 'cache'));
  writeFiles(home, { 'package.json': '{}' });
  expect((await ttycade('search')).stdout).toContain('lists no games yet');

  await runIn(project, 'npm', 'publish', filename);
  await publish(
    '@ada/tiny',
    '1.0.0',
    { 'index.js': saying('first edition'), 'mark.cjs': `require('fs').writeFileSync(${JSON.stringify(marker)}, '')` },
    {
      description: '\x1b[2J\x1b]0;title\x07Small ^rand\n100%s \u202eplain',
      scripts: { postinstall: 'node mark.cjs' },
      peerDependencies: { ttycade: '*' },
    },
  );
  await publish('library', '1.0.0', { 'index.js': '' }, { keywords: [], description: 'For a ttycade-game' });
  await publish('pretender', '1.0.0', { 'index.js': 'export default 7;' });
}, 600_000);
beforeEach(() => use(registry.settings));
afterAll(async () => {
  await registry?.stop();
  vi.unstubAllEnvs();
  rmSync(scratch, { recursive: true, force: true });
}, 300_000);

test('search lists the games and nothing else, with descriptions as text', async () => {
  const { stdout, status } = await ttycade('search');
  expect([status, stdout.match(/^ {2}\S+/gm).sort()]).toEqual([0, ['  @ada/tiny', '  pretender', '  star-fall']]);
  expect(stdout).toMatch(/1\.0\.0 by ada +Small \^rand 100%s plain\n/);
  expect((await ttycade('search', 'SMALL', 'ada')).stdout.match(/^ {2}\S+/gm)).toEqual(['  @ada/tiny']);
  expect((await ttycade('search', 'chess')).stdout).toContain('No games match "chess"');
});

test('search turns the pages of a registry that gives less than it is asked for', async () => {
  const most = 200;
  const all = Array.from({ length: 270 }, (_, index) => ({
    package: {
      name: `game-${index}`,
      version: '1.0.0',
      keywords: ['ttycade-game'],
      maintainers: [],
      publisher: { username: 'bo' },
    },
  }));
  const asked = await useMock((_, response) => {
    const [from, size] = ['from', 'size'].map((name) => Number(asked.at(-1).searchParams.get(name)));
    response.end(JSON.stringify({ objects: all.slice(from, from + Math.min(size, most)) }));
  });
  const { stdout } = await ttycade('search');
  expect(stdout.match(/game-\d+(?= +1\.0\.0 by bo)/g)).toEqual(all.map((each) => each.package.name));
  expect(new Set(asked.map(({ searchParams }) => searchParams.get('text')))).toEqual(
    new Set(['keywords:ttycade-game']),
  );
});

test.each([
  ['star-fall', [], /star-fall 0\.1\.0.*runs their code.*add --yes/s],
  ['library', ['--yes'], /not a ttycade game/],
  ['pretender', ['--yes'], /pretender 1\.0\.0 is not a game.*gives no game/],
  ['absent', ['--yes'], /no package "absent"/],
  ['../star-fall', ['--yes'], /not a package's name/],
  ['star-fall', ['--yes', '--sed'], /--seed/],
])('play npm:%s %j is refused, and leaves nothing', async (name, flags, message) => {
  const result = await ttycade('play', `npm:${name}`, ...flags, ...HEADLESS);
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(cache) ? readdirSync(cache) : []).toEqual([]);
});

test('on a terminal it asks, and Enter alone means no', async () => {
  const declined = onTerminal('play', 'npm:@ada/tiny');
  await declined.waitFor(/@ada\/tiny 1\.0\.0 is published by ada.*runs their code.*\[y\/N\]/s);
  declined.type('\r');
  expect([await declined.exited(), readdirSync(cache)]).toEqual([1, []]);

  const pty = onTerminal('play', 'npm:@ada/tiny');
  await pty.waitFor('[y/N]');
  pty.type('y\r');
  await pty.waitFor('first edition');
  pty.type('\x1b');
  expect([await pty.exited(), pty.leftChanged(), existsSync(marker)]).toEqual([0, [], false]);
});

test("a game made by create installs by the project's own npm settings, then plays with no network", async () => {
  const asked = await useMock((_, response) => response.end('{}'));
  writeFiles(home, { '.npmrc': registry.settings });
  const first = await ttycade('play', 'npm:star-fall', '--yes', '--seed', '1', ...HEADLESS);
  rmSync(join(home, '.npmrc'));
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining('Enter') });
  expect(await ttycade('play', 'npm:star-fall', '--seed', '1', ...HEADLESS)).toEqual({ ...first, stderr: '' });
  expect((await ttycade('cache')).stdout).toMatch(/@ada\/tiny +1\.0\.0 by ada.*star-fall +0\.1\.0/s);
  expect([asked, filesIn(cache).filter((file) => file.endsWith('.npmrc'))]).toEqual([[], []]);
});

test('offline, and with no login, it says so', async () => {
  use(`registry=${registry.url}\n`);
  expect((await ttycade('play', 'npm:pretender', '--yes')).stderr).toContain('npm login');
  await goOffline();
  for (const args of [['search'], ['play', 'npm:pretender', '--yes'], ['cache', 'update']]) {
    expect((await ttycade(...args)).stderr).toContain('The registry cannot be reached');
  }
});

test('an update asks again, and one that does not load leaves the old version', async () => {
  const played = async () => (await ttycade('play', 'npm:@ada/tiny', ...HEADLESS)).stdout.trim();
  await publish('@ada/tiny', '1.1.0', { 'index.js': 'throw new Error("out of order");' });
  expect((await ttycade('cache', 'update')).stderr).toContain('add --yes');
  expect(await ttycade('cache', 'update', '--yes')).toEqual({
    status: 1,
    stdout: 'star-fall 0.1.0 is the latest.\n',
    stderr: expect.stringMatching(/out of order.*stays at 1\.0\.0/s),
  });
  expect(await played()).toBe('first edition');
  // The registry has no ttycade, and none must be asked for.
  await publish('@ada/tiny', '1.2.0', { 'index.js': saying('second edition') }, { dependencies: { ttycade: '*' } });
  expect((await ttycade('cache', 'update', '@ada/tiny', '--yes')).stdout).toContain('from 1.0.0 to 1.2.0');
  expect(await played()).toBe('second edition');
  expect(filesIn(cache).filter((file) => file.endsWith('tiny/index.js'))).toHaveLength(1);
});

test('the arcade asks the registry only when told to, and plays cached games while it waits', async () => {
  const asked = await useMock(() => {});
  const idle = await ttycade('play', '--headless');
  expect([idle.stdout.includes('More games'), asked]).toEqual([true, []]);
  const pty = onTerminal();
  await pty.waitFor('More games');
  pty.type(LEFT);
  await pty.waitFor('Enter asks');
  expect(asked).toEqual([]);
  pty.type('\r');
  await pty.waitFor(/Searching.*@ada\/tiny.*installed/s);
  pty.type('\r');
  await pty.waitFor('second edition');
  pty.type('\x03');
  expect([await pty.exited(), pty.leftChanged()]).toEqual([130, []]);
});

test('"More games" asks, installs, plays, comes back and removes', async () => {
  expect((await ttycade('cache', 'remove', '@ada/tiny')).stdout).toContain('Removed');
  const pty = onTerminal();
  await pty.waitFor('More games');
  pty.type(`${LEFT}\r`);
  await pty.waitFor('1 of 3');
  const row = pty.screen.lines().findIndex((line) => line.includes('@ada/tiny')) + 1;
  pty.type(`\x1b[<0;5;${row}M\x1b[<0;5;${row}m`);
  await pty.waitFor(/published by ada.*runs their code.*► Cancel/s);
  pty.type(`${RIGHT}\r`);
  await pty.waitFor('second edition');
  pty.type('\x1b');
  await pty.waitFor(/► @ada\/tiny.*installed/);
  pty.type(DOWN);
  await pty.waitFor('► star-fall');
  pty.type('u');
  await pty.waitFor('is the latest');
  pty.type(`${UP}x`);
  await pty.waitFor('Removed @ada/tiny');
  expect(readdirSync(cache)).toEqual(['star-fall']);
  pty.type('q');
  await pty.waitFor('Enter asks');
  pty.type('q');
  expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
});

test('Ctrl+C during an install leaves nothing behind', async () => {
  const asked = await useMock(({ url, headers }, response) => {
    const dist = { tarball: `http://${headers.host}/slow.tgz` };
    const latest = {
      name: 'slow',
      version: '1.0.0',
      keywords: ['ttycade-game'],
      _npmUser: { name: 'bo', email: 'b@o' },
      dist,
    };
    if (url === '/slow')
      response.end(JSON.stringify({ name: 'slow', 'dist-tags': { latest: '1.0.0' }, versions: { '1.0.0': latest } }));
  });
  const pty = onTerminal('play', 'npm:slow', '--yes');
  await pty.waitFor(/published by bo\..*Installing slow/s);
  await pty.waitFor(() => asked.some(({ pathname }) => pathname === '/slow.tgz'));
  pty.type('\x03');
  expect([await pty.exited(), pty.leftChanged(), readdirSync(cache)]).toEqual([130, [], ['star-fall']]);
});

test('an exported arcade has no "More games"', async () => {
  await ttycade('export', 'snake', 'flappy', '--out', 'two.mjs');
  const shown = await runIn(home, process.execPath, 'two.mjs', ...HEADLESS);
  expect([shown.includes('flappy'), shown.includes('More games')]).toEqual([true, false]);
});
