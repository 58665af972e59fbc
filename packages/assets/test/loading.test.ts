import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadAssets, onFileRead } from '@ttycade/assets';
import { expect, onTestFinished, test } from 'vitest';
import { Pty, typescript } from '../../../test/support/pty.ts';
import { folderOf, png, spell } from './files.ts';

const fixture = (name, ...args) => typescript(new URL(`fixtures/${name}.ts`, import.meta.url), ...args);
const DOT = { 'dot.pbm': 'P1 1 1 0' };

test('gives back the shape that was declared, and tells which files it read', async () => {
  const folder = folderOf({ 'a.png': await png('a'), 'more/b.png': await png('b') });
  const read = [];
  onTestFinished(onFileRead((path) => read.push(path)));
  const assets = await loadAssets(pathToFileURL(folder), (load) => ({
    list: [load.image('a.png'), { inner: load.image('more/b.png').then(spell) }],
    plain: 7,
  }));
  expect([spell(assets.list[0]), assets.list[1], assets.plain]).toEqual(['a', { inner: 'b' }, 7]);
  expect(read).toEqual([join(folder, 'a.png'), join(folder, 'more', 'b.png')]);
});

test('reports every failure at once, with the nearest name', async () => {
  const folder = folderOf({ 'bird.png': await png('a'), 'notes.png': 'hello', 'tiles/a.png': '' });
  const { name, message } = await loadAssets(folder, (load) => ({
    fine: load.image('bird.png'),
    typos: [load.image('brid.png'), load.image('brid.png'), load.image('tile/a.png')],
    walk: load.sheet(['notes.png', 'tiles/a.png']),
  })).catch((error) => error);
  expect(name).toBe('UsageError');
  expect(message.split('\n')).toEqual([
    expect.stringMatching(/brid\.png": .*Did you mean "bird\.png"\?/),
    expect.stringMatching(/a\.png": Unknown folder "tile"\. Did you mean "tiles"\?/),
    expect.stringMatching(/notes\.png": Unknown image format/),
    expect.stringMatching(/a\.png": The file is empty/),
  ]);
});

test('sharp waits for a file that needs it, and an uncaught failure prints no stack', async () => {
  const folder = folderOf({ ...DOT, 'a.png': await png('a'), 'c.svg': '<svg width="1" height="1"/>' });
  const [command, ...args] = fixture(
    'imports',
    ...['dot.pbm', 'a.png', 'c.svg', 'b.png'].map((name) => join(folder, name)),
  );
  const { stdout, stderr, status } = spawnSync(command, args, {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  expect([stdout, status]).toEqual(['false\nfalse\ntrue\n', 2]);
  expect(stderr).toMatch(/^".*b\.png": Unknown file.*\n$/);
}, 60_000);

test.each([
  ['SIGUSR2', 0, 'ready 1'],
  ['SIGINT', 130, ''],
])(
  'slow loading shows progress, and takes it away at %s',
  async (signal, status, left) => {
    const pty = new Pty(fixture('slow', folderOf(DOT)));
    await pty.waitFor('Loading 1/1 [====');
    if (signal === 'SIGINT') pty.type('\x03');
    else await pty.signal(signal);
    expect(await pty.exited()).toBe(status);
    expect([pty.screen.text().trim(), pty.leftChanged()]).toEqual([left, []]);
  },
  60_000,
);

test('no progress is drawn while a game has the screen', async () => {
  const pty = new Pty(['sh', '-c', 'printf kept; exec "$@"', 'sh', ...fixture('slow', folderOf(DOT), 'playing')]);
  await pty.exited();
  expect(pty.screen.text().trim()).toBe('keptready 1');
}, 60_000);
