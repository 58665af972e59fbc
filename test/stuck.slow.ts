import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { scratch } from '../packages/local/test/in-process.ts';
import { Pty } from './support/pty.ts';
import { program, setup } from './support/quick-build.ts';

const removeBuild = setup();
afterAll(() => removeBuild?.());
const LOOPER = program(new URL('../packages/local/test/fixtures/looper.ts', import.meta.url));
const REPORT = /stuck for \d+ s.*\n +at spin .*looper\.ts:\d+/;

function prepare(place: string) {
  const path = scratch();
  writeFileSync(path('notes'), '');
  const env = { LOOP_IN: place, NOTES: path('notes'), XDG_DATA_HOME: path('data') };
  const read = (name: string) => readFileSync(path(name), 'utf8');
  const looping = () => vi.waitFor(() => expect(read('notes')).toContain('looping'), 20_000);
  return { path, env, read, looping, ticks: () => JSON.parse(read('data/ttycade/looper/tally.json')).data.ticks };
}

test.each([
  ['system', '\x03', 130],
  ['enter', '\x1b[99;5u', 130],
  ['draw', 'SIGTERM', 143],
  ['timer', 'SIGHUP', 129],
  ['promise', '\x03', 130],
])('a loop in a %s ends on %j', async (place, how, status) => {
  const { env, looping } = prepare(place);
  const pty = new Pty(LOOPER, { env, columns: 200 });
  await looping();
  if (how.startsWith('SIG')) await pty.signal(how as NodeJS.Signals);
  else pty.type(how);
  expect(await pty.exited()).toBe(status);
  expect(pty.leftChanged()).toEqual([]);
  expect(pty.screen.text()).toMatch(REPORT);
  expect(pty.screen.text()).not.toContain('debugger');
  expect(await pty.unread()).toBe('');
});

test.skipIf(process.platform !== 'linux').each([
  ['draw', 'SIGTERM', 143, []],
  ['enter', 'SIGINT', 130, ['--headless']],
])(
  'a loop in the first %s ends on a %s that comes before the watchdog listens',
  async (place, signal, status, flags) => {
    const pty = new Pty([...LOOPER, ...flags], { env: { ...prepare(place).env, RAISE: signal }, columns: 200 });
    expect(await pty.exited()).toBe(status);
    expect(pty.leftChanged()).toEqual([]);
    expect(pty.screen.text()).toMatch(REPORT);
  },
);

test('a loop in an exit hook ends on a second Ctrl+C, and keeps the save', async () => {
  const { env, looping, ticks } = prepare('exit');
  const pty = new Pty(LOOPER, { env, columns: 200 });
  await pty.waitFor('ready');
  pty.type('\x03');
  await looping();
  const insisting = setInterval(() => pty.signal('SIGINT').catch(() => {}), 1000);
  onTestFinished(() => clearInterval(insisting));
  expect(await pty.exited()).toBe(130);
  expect(pty.screen.text()).toMatch(REPORT);
  expect(ticks()).toBeGreaterThan(0);
});

test('a step that is only slow finishes, and gets the keys typed meanwhile', async () => {
  const { env, looping } = prepare('slow');
  const pty = new Pty(LOOPER, { env });
  await pty.waitFor('ready');
  pty.type('s');
  await looping();
  pty.type('q');
  expect(await pty.exited()).toBe(7);
});

test("a headless game's own signal handler runs", async () => {
  const { env, read } = prepare('nowhere');
  const args = [...LOOPER.slice(1), '--headless', '--ticks', '10000000'];
  const child = spawn(LOOPER[0], args, { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  await vi.waitFor(() => expect(read('notes')).toBe('started'), 20_000);
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([143, null]);
  expect(read('notes')).toContain('own handler');
});

test('a stuck headless game keeps its save and its recording', async () => {
  const { env, looping, path, ticks } = prepare('system');
  const args = [...LOOPER.slice(1), '--headless', '--record', path('run.rec')];
  const child = spawn(LOOPER[0], args, { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  await looping();
  child.kill('SIGTERM');
  const [output, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([status, ticks()]).toEqual([143, 5]);
  expect(output.join('')).toMatch(REPORT);
  expect(output.join('')).toMatch(/Wrote .*run\.rec/);
});

test.each([
  ['ends', 'GAME; :', true],
  ['goes on under nohup', 'nohup GAME; :', false],
  ['goes on in the background of a script file', 'sh background.sh GAME', false],
])('when npm is killed, its game %s', async (_, script, ends) => {
  const { env, looping, path, read } = prepare('system');
  const game = `sh -c 'echo $$ >pid; exec "$@"' sh ${LOOPER.map((word) => `"${word}"`).join(' ')} --headless 2>report`;
  writeFileSync(path('package.json'), JSON.stringify({ scripts: { start: script.replace('GAME', () => game) } }));
  writeFileSync(path('background.sh'), '"$@" & wait');
  const options = { cwd: path(''), env: { ...process.env, ...env }, detached: true };
  const npm = spawn('npm', ['start', '--no-update-notifier'], { ...options, stdio: ['pipe', 'ignore', 'ignore'] });
  await looping();
  if (!ends) onTestFinished(() => void process.kill(Number(read('pid')), 'SIGKILL'));
  npm.kill('SIGKILL');
  if (ends) await vi.waitFor(() => expect(read('report')).toMatch(REPORT), 20_000);
  else await expect(vi.waitFor(() => expect(read('report')).toMatch(REPORT), 2500)).rejects.toThrow();
});
