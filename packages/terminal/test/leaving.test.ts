import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsdown';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Pty, typescript } from '../../../test/support/pty.ts';

const PROGRAM = fileURLToPath(new URL('fixtures/program.ts', import.meta.url));
const outDir = mkdtempSync(join(tmpdir(), 'ttycade-'));
/** Bundled once, the program starts several times as fast as through tsx. */
const BUNDLED = [process.execPath, join(outDir, 'program.mjs')];

beforeAll(async () => {
  await build({
    entry: PROGRAM,
    outDir,
    config: false,
    dts: false,
    logLevel: 'error',
    deps: { alwaysBundle: [/^(?!terminal-kit)/] },
  });
}, 60_000);
afterAll(() => rmSync(outDir, { recursive: true }));

async function start({ command = BUNDLED, ...options } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ttycade-'));
  const file = join(folder, 'notes');
  writeFileSync(file, '');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pty = new Pty(command, { ...options, env: { NOTES: file } });
  await pty.waitFor('ready');
  return { pty, notes: () => readFileSync(file, 'utf8') };
}

test.each([
  ['returning', 'q', 0, /^\s*$/],
  ['a throw', 't', 1, /Error: thrown by the body\n +at /],
  ['an uncaught exception', 'u', 1, /SyntaxError: .*\n +at /],
  ['a rejected promise', 'r', 1, /Error: nobody handles this\n +at /],
  ['process.exit', 'x', 7, /^\s*$/],
  ['Ctrl+C', '\x03', 130, /^\s*$/],
  ['SIGINT', 'SIGINT', 130, /^\s*$/],
  ['SIGQUIT', 'SIGQUIT', 131, /^\s*$/],
  ['SIGTERM', 'SIGTERM', 143, /^\s*$/],
  ['SIGHUP', 'SIGHUP', 129, /^\s*$/],
])('%s restores the terminal', async (_, how, status, shown) => {
  const { pty, notes } = await start({ columns: 200, rows: 40 });
  expect(pty.leftChanged()).toEqual(expect.arrayContaining(['mode 1049', 'mode 1003', 'keyboard flags', 'termios']));
  if (how.startsWith('SIG')) await pty.signal(how);
  else pty.type(how);
  expect(await pty.exited()).toBe(status);
  expect(pty.leftChanged()).toEqual([]);
  expect(pty.screen.text()).toMatch(shown);
  expect(notes()).toBe(`aborted\nexit ${status}\n`);
  expect(await pty.unread()).toBe('');
});

test('no reply reaches the shell where stdin has no handle, as in Bun and Deno', async () => {
  const noHandle = 'data:text/javascript,process.stdin._handle.setBlocking=undefined';
  const { pty } = await start({ command: [process.execPath, '--import', noHandle, BUNDLED[1]] });
  pty.type('\x03');
  expect(await pty.exited()).toBe(130);
  expect(pty.screen.text()).toMatch(/^\s*$/);
  expect(await pty.unread()).toBe('');
});

const AS_WINDOWS = `data:text/javascript,Object.defineProperty(process,'platform',{value:'win32'})`;

test.each([
  ['a tty', BUNDLED],
  ['the way of Windows', [BUNDLED[0], '--import', AS_WINDOWS, BUNDLED[1]]],
])('the late release of Ctrl+C does not reach the shell: %s', async (_, command) => {
  const { pty } = await start({ command, kitty: true });
  // Sent as late as a terminal can: as it is told to stop reporting releases.
  pty.screen.terminal.parser.registerCsiHandler({ prefix: '<', final: 'u' }, () => {
    pty.type('\x1b[99;5:3u\x1b[57442;1:3u');
    return false;
  });
  pty.type('\x1b[57442;5u\x1b[99;5u');
  expect(await pty.exited()).toBe(130);
  expect(await pty.unread()).toBe('');
  expect(pty.screen.text().trim()).toBe('');
  expect(pty.leftChanged()).toEqual([]);
});

test('closing the terminal ends the process cleanly, even with no SIGHUP', async () => {
  const wrapper = 'trap : HUP; "$@"; echo "status $?" >> "$NOTES"';
  const { pty, notes } = await start({ command: ['sh', '-c', wrapper, 'sh', ...BUNDLED] });
  pty.hangUp();
  await pty.waitFor(() => notes().includes('status'));
  expect(notes()).toBe('aborted\nexit 129\nstatus 129\n');
});

test('Ctrl+Z stops the whole job under tsx, and fg brings it back at the new size', async () => {
  // This shell does not mend the line settings itself, so they are as the program left them.
  const script = 'node_modules/.bin/tsx "$0"; echo stopped; read line; fg; echo stopped again; read line; fg';
  const { pty } = await start({ command: ['sh', '-mc', script, PROGRAM] });
  pty.type('\x1a');
  await pty.waitFor('stopped');
  expect(pty.leftChanged()).toEqual([]);
  pty.resize(60, 20);
  pty.type('\n');
  await pty.waitFor('60x20');
  expect(pty.leftChanged()).toEqual(expect.arrayContaining(['mode 1049', 'mode 1003', 'keyboard flags', 'termios']));
  pty.type('\x1b[122;5u');
  await pty.waitFor('stopped again');
  pty.type('\n');
  await pty.waitFor('resumed 60x20');
  pty.type('q');
  expect(await pty.exited()).toBe(0);
  expect(pty.leftChanged()).toEqual([]);
});

test('logs leave the picture alone, and are shown after exit without their control codes', async () => {
  const { pty } = await start();
  pty.type('l');
  await pty.waitFor('logged 3');
  expect(pty.screen.text().trim()).toBe('logged 3');
  pty.type('x');
  await pty.exited();
  expect(pty.screen.text().trim()).toBe('a log line\nan error line\ntwo halves');
  expect(pty.leftChanged()).toEqual([]);
});

test('logs are kept up to a limit', async () => {
  const { pty } = await start({ rows: 1100 });
  pty.type('m');
  await pty.waitFor('kept 1000, dropped 501, longest 2001');
  pty.type('q');
  await pty.waitFor(/^\(501 earlier lines were dropped\)\nline 502\n/);
});

test('on a stalled link frames are dropped, keys still work, and the terminal is restored', async () => {
  const { pty, notes } = await start();
  pty.setStalled(true);
  pty.type('f');
  await pty.waitFor(() => notes().includes('dropping frames'));
  pty.type('\x03');
  await pty.waitFor(() => notes().includes('aborted'));
  pty.setStalled(false);
  expect(await pty.exited()).toBe(130);
  expect(pty.leftChanged()).toEqual([]);
  expect(await pty.unread()).toBe('');
});

test('a link that never drains cannot keep the process alive', async () => {
  const { pty, notes } = await start();
  pty.setStalled(true);
  pty.type('f');
  await pty.waitFor(() => notes().includes('dropping frames'));
  await pty.signal('SIGTERM');
  await pty.waitFor(() => notes().includes('exit'));
  expect(notes()).toContain('exit 143');
  expect(pty.leftChanged()).not.toContain('termios');
});

test('the terminal can be taken twice', async () => {
  const pty = new Pty(typescript(new URL('fixtures/twice.ts', import.meta.url)));
  await pty.waitFor('first turn');
  pty.type('a');
  await pty.waitFor('second turn');
  pty.type('b');
  expect(await pty.exited()).toBe(0);
  expect(pty.screen.text().trim()).toBe('first got a, restored true\nsecond got b, restored true');
});

test.each([
  ['"$@" < /dev/null', 'Input is not a terminal'],
  ['"$@" > /dev/null', 'Output is not a terminal'],
])('%s is refused', async (script, cause) => {
  const pty = new Pty(['sh', '-c', script, 'sh', ...BUNDLED], { columns: 200 });
  expect(await pty.exited()).toBe(1);
  expect(pty.screen.text()).toMatch(new RegExp(`UsageError: ${cause}.*--headless`));
});
