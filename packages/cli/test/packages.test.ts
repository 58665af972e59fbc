import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { ttycade } from '../../../test/support/quick-build.ts';
import { folderOf } from '../../assets/test/files.ts';
import { cachedGame, loadCached } from '../src/find/cache.ts';

const saying = (code) =>
  `export default { name: 'a', scenes: { only: { draw: ({ screen }) => screen.text(0, 0, ${code}) } } };`;

/** The files of a cache that holds a game, with the other packages of its install. */
function cached(name, files, manifest = {}) {
  const home = `ttycade/games/${name}`;
  const record = { name, version: '1.0.0', publisher: 'ada', description: 'word '.repeat(30), install: 'install-a' };
  const all = { [`${name}/package.json`]: JSON.stringify({ type: 'module', ...manifest }), ...files };
  return Object.fromEntries([
    [`${home}/game.json`, JSON.stringify(record)],
    ...Object.entries(all).map(([path, text]) => [`${home}/install-a/node_modules/${path}`, text]),
  ]);
}

/** With no PATH, npm cannot be run. */
function play(files) {
  const [node, ...args] = ttycade('play', 'npm:game', '--headless', '--ticks', '1');
  const { status, stdout, stderr } = spawnSync(node, args, {
    timeout: 25_000,
    env: { XDG_CACHE_HOME: folderOf(files), PATH: '' },
  });
  return [status, stripVTControlCharacters(`${stdout}${stderr}`).trim()];
}

test("a game's dependencies get the ttycade that plays it", () => {
  const files = {
    'game/index.js': `import { Position } from 'ttycade'; import * as esm from 'esm'; import cjs from '@a/cjs';
      ${saying('String([esm.Position === Position, cjs.Position === Position])')}`,
    'esm/package.json': JSON.stringify({ type: 'module', main: 'lib/a.js', peerDependencies: { ttycade: '*' } }),
    'esm/lib/a.js': "export { Position } from 'ttycade';",
    '@a/cjs/package.json': JSON.stringify({ dependencies: { ttycade: '*' } }),
    '@a/cjs/index.js': "exports.Position = require('ttycade').Position;",
    'ttycade/index.js': 'exports.Position = "of another copy";',
  };
  expect(play(cached('game', files))).toEqual([0, 'true,true']);
});

test.each([{ main: 'lib/game' }, { exports: { '.': [{ require: './no.cjs' }, './lib/game.js'] } }])(
  'a package with %j plays',
  (manifest) => {
    expect(play(cached('game', { 'game/lib/game.js': saying("'found'") }, manifest))).toEqual([0, 'found']);
  },
);

test('a package that ends the process is said to be no game', () => {
  const result = play(cached('game', { 'game/index.js': 'process.exit(0);' }));
  expect(result).toEqual([1, expect.stringContaining('ended before it gave a game')]);
});

test.each([60, 80])('in %i columns, a list keeps each name whole and in its place', async (columns) => {
  const names = [2, 17, 18, 24, 25, 31, 55]
    .map((length) =>
      'g-'
        .repeat(30)
        .slice(0, length - 1)
        .concat('x'),
    )
    .sort();
  const files = Object.assign({}, ...names.map((name) => cached(name, { [`${name}/index.js`]: '' })));
  const pty = new Pty(ttycade('cache'), { columns, rows: 90, env: { XDG_CACHE_HOME: folderOf(files) } });
  await pty.exited();
  expect(pty.screen.text().match(/(?<=^ {2})\S+(?=\s+1\.0\.0 by ada)/gm)).toEqual(names);
});

test('the wait for a module that never finishes can be given up', async () => {
  vi.stubEnv('XDG_CACHE_HOME', folderOf(cached('game', { 'game/index.js': 'await new Promise(() => {});' })));
  onTestFinished(() => void vi.unstubAllEnvs());
  const cancel = new AbortController();
  const loading = loadCached(cachedGame('game'), cancel.signal);
  cancel.abort();
  await expect(loading).rejects.toMatchObject({ name: 'AbortError' });
});

test('the command ends even if the package leaves a timer', () => {
  const result = play(cached('game', { 'game/index.js': 'setInterval(() => {}, 1000);' }));
  expect(result).toEqual([2, expect.stringContaining('gives no game')]);
});

test('a found game that fails leads back to "More games"', async () => {
  const code = `setInterval(() => {}, 1000);
    export default { name: 'a', scenes: { only: { systems: [function fail() { throw new Error('out of order'); }] } } };`;
  const env = { XDG_CACHE_HOME: folderOf(cached('game', { 'game/index.js': code })) };
  const pty = new Pty(['env', 'PATH=', ...ttycade('play', '--mute')], { env });
  await pty.waitFor('More games');
  pty.type('\x1b[D\r');
  await pty.waitFor('needs npm');
  pty.type('\r');
  await pty.waitFor(/The game stopped: .*out of order/s);
  pty.type('q');
  await pty.waitFor('Enter asks');
  pty.type('q');
  expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
});
