import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadAssets } from 'ttycade';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../../../../test/support/package.ts';
import { Pty } from '../../../../test/support/pty.ts';
import { folderOf } from '../../../assets/test/files.ts';
import { exportPage } from '../../src/export/page.ts';
import { exportScript } from '../../src/export/script.ts';

const TONES = readFileSync(new URL('../../../assets/test/fixtures/tones.mp3', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'ttycade script '));
afterAll(() => rmSync(project, { recursive: true }));
writeFiles(project, {
  'tones.mp3': TONES,
  'old.cjs': "exports.joined = require('node:path').posix.join('a', 'b');",
  'main.ts': `import { cursor, defineGame, defineScene, loadAssets, print, run } from 'ttycade';
    import { joined } from './old.cjs';
    await loadAssets(new URL('.', import.meta.url), (load) => load.sound('tones.mp3'));
    let seen = 'nothing';
    const only = defineScene({
      bindings: { mark: ['f5'], fail: ['x'] },
      systems: [function watchKeys({ input }) {
        if (input.pressed('mark')) seen = 'F5';
        if (input.pressed('fail')) throw new Error('It broke');
      }],
      draw: ({ screen }) => screen.text(0, 0, 'Seen ' + seen + ' in ' + joined),
    });
    const game = defineGame({ name: 'probe', scenes: { only } });
    await run(game);
    if (process.argv.includes('--headless')) await run(game, ['--help']);
    print('A long first draft');
    cursor.up();
    cursor.clearLine();
    console.log('After the game');`,
});
const script = await exportScript([join(project, 'main.ts')]);
const alone = (files = {}) => folderOf({ 'my game.mjs': script, ...files });
const node = (cwd: string, ...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

test.each([
  ['Ctrl+C', '\x03', 130, /^\s*$/],
  ['an error', 'x', 1, /watchKeys.*It broke/s],
])('alone in a folder it reads old keys, and restores the terminal after %s', async (_, key, status, last) => {
  const pty = new Pty([process.execPath, 'my game.mjs'], { cwd: alone(), env: { TERM: 'linux' } });
  await pty.waitFor('Seen nothing in a/b');
  pty.type('\x1b[[E');
  await pty.waitFor('Seen F5');
  pty.type(key);
  expect([await pty.exited(), pty.leftChanged()]).toEqual([status, []]);
  expect(pty.screen.text()).toMatch(last);
});

test('a program with no game is exported without being run, and then prints and reads a key', async () => {
  const folder = folderOf({
    'ask.ts': `import { print, readKey } from 'ttycade';
      if (!process.argv.includes('--own')) throw new Error('It was run');
      print('Again?');
      print('Got ' + (await readKey()).key);
      process.exitCode = 3;`,
  });
  const file = join(folder, 'ask.ts');
  const cwd = folderOf({ 'ask.mjs': await exportScript([file]) });
  const pty = new Pty([process.execPath, 'ask.mjs', '--own'], { cwd });
  await pty.waitFor('Again?');
  // A key that came before raw mode would be echoed.
  await pty.waitFor(() => pty.leftChanged().includes('termios'));
  pty.type('y');
  expect([await pty.exited(), pty.leftChanged(), pty.screen.lines()[1].trim()]).toEqual([3, [], 'Got y']);
  await expect(exportPage([file])).rejects.toThrow('only alone, to an .mjs file');
  await expect(exportScript([file, 'snake'])).rejects.toThrow('only alone');
});

test('a program keeps the assets that it loads before its first key', async () => {
  const folder = folderOf({
    'tones.mp3': TONES,
    'ask.ts': `import { loadAssets, print, readKey } from 'ttycade';
      await loadAssets(new URL('.', import.meta.url), (load) => load.sound('tones.mp3'));
      if (process.argv.includes('--own')) print('Loaded');
      else await readKey().finally(() => { throw new Error('It went on'); });`,
  });
  const cwd = folderOf({ 'ask.mjs': await exportScript([join(folder, 'ask.ts')]) });
  expect(node(cwd, 'ask.mjs', '--own')).toMatchObject({ status: 0, stdout: 'Loaded\n' });
});

test.each([
  "import { defineGame, print } from 'ttycade'; defineGame({ name: 'kept', scenes: { only: { enter: () => print('') } } });",
  "import { defineComponent } from 'ttycade'; export const Ship = defineComponent('Ship');",
])('a part of a game is not taken for a program: %s', async (code) => {
  await expect(exportScript([join(folderOf({ 'part.ts': code }), 'part.ts')])).rejects.toThrow('End it with');
});

test('it takes the flags of every game, and the module goes on after each run', () => {
  const cwd = alone();
  const played = node(cwd, 'my game.mjs', '--headless', '--ticks', '5', '--record', 'a.rec', '--gif', 'a.gif');
  expect(played.stdout).toMatch(/Seen nothing.*Flags:.*After the game/s);
  expect(node(cwd, 'my game.mjs', '--headless', '--replay', 'a.rec').stdout).toContain('Seen nothing');
  expect(node(cwd, 'my game.mjs', '--sed')).toMatchObject({ status: 2, stderr: expect.stringContaining('--seed') });
});

test('alone in a folder it moves the cursor, and shows how far a long export has come', async () => {
  const start = (...args) => new Pty([process.execPath, 'my game.mjs', ...args], { cwd: alone() });
  const short = start('--mute', '--ticks', '1');
  expect([await short.exited(), short.screen.text().trim()]).toEqual([0, 'After the game']);
  const long = start('--headless', '--ticks', '100000000', '--gif', 'a.gif');
  await long.waitFor(/Exporting: \d+%/);
  long.type('\x03');
  expect([await long.exited(), long.screen.text().includes('Exporting')]).toEqual([130, false]);
});

test("it holds terminal-kit's licence but not its code, no file reader and no path of the author", () => {
  expect(script).toMatch(/^terminal-kit \d/m);
  const joined = script.replaceAll('\\\n', '');
  for (const word of ['createTerminal', 'sharp', 'fast-xml-parser', project, process.cwd()])
    expect(joined.includes(word), word).toBe(false);
});

function startSound(cwd: string): ChildProcess {
  const child = spawn(process.execPath, [join(cwd, 'my game.mjs'), '--as-sound-process'], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test('as its own sound process it plays through a speaker library beside it, or says that there is none', async () => {
  expect((await once(startSound(alone()), 'message'))[0]).toBe('failed');
  const cwd = alone({
    pcm: '',
    'node_modules/@audio/speaker/index.js': `module.exports = () => (bytes, done) =>
      require('node:fs').appendFile(__dirname + '/../../../pcm', bytes, done);`,
  });
  const child = startSound(cwd);
  expect((await once(child, 'message'))[0]).toBe('ready');
  const { source, seconds } = (await loadAssets(project, (load) => ({ tones: load.sound('tones.mp3') }))).tones;
  child.send([
    { type: 'file', key: 1, ...source },
    { type: 'play', id: 1, volume: 1, loop: false, seconds, source: { key: 1 } },
  ]);
  await vi.waitFor(() => expect(readFileSync(join(cwd, 'pcm')).some((byte) => byte > 0)).toBe(true), 10_000);
});

test('several games are an arcade, in which one may be named', async () => {
  const cwd = folderOf({ 'both.mjs': await exportScript(['snake', join(project, 'main.ts')]) });
  expect(node(cwd, 'both.mjs', '--headless', '--ticks', '1').stdout).toMatch(/snake.*probe/is);
  expect(node(cwd, 'both.mjs', 'probe', '--headless', '--ticks', '1').stdout).toContain('Seen nothing');
  expect(node(cwd, 'both.mjs', 'snak')).toMatchObject({ status: 2, stderr: expect.stringContaining('"snake"') });
});
