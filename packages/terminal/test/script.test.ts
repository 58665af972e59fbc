import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';

const script = (...args) => program(new URL('fixtures/script.ts', import.meta.url), ...args);
const piped = ([command, ...args], env = {}) => spawnSync(command, args, { encoding: 'utf8', env });
const keysOf = (pty) => [...pty.screen.text().matchAll(/<(.*?)>/g)].map(([, key]) => key);

describe('print', () => {
  test.each([
    [{}, '#ffd700', ['bold']],
    [{ COLORTERM: '' }, 220, ['bold']],
    [{ NO_COLOR: '1' }, 'default', []],
  ])('uses the colours of a terminal with %o, and cuts a picture at the edge', async (env, color, attributes) => {
    const pty = new Pty(script('print'), { columns: 20, env });
    expect(await pty.exited()).toBe(0);
    expect(pty.screen.lines()[0].trimEnd()).toBe('100%s gold');
    expect(pty.screen.cell(6, 0)).toMatchObject({ color, attributes });
    expect(pty.screen.terminal.buffer.active.cursorY).toBe(2);
  });

  test('is plain in a pipe unless colour is forced, and quiet when the reader has gone', () => {
    expect(piped(script('print'), { COLORTERM: 'truecolor' }).stdout).toBe(`100%s gold\n${'█'.repeat(30)}\n`);
    expect(piped(script('print'), { FORCE_COLOR: '3' }).stdout).toContain('38;2;255;215;0');
    expect(piped(['sh', '-c', '"$@" | head -n 1', 'sh', ...script('flood')], process.env).stderr).toBe('');
  });

  test('is as quiet under tsx', () => {
    const command = [process.execPath, '--import', 'tsx', 'packages/terminal/test/fixtures/script.ts', 'flood'];
    const ran = piped(['sh', '-c', '"$@" | head -n 1', 'sh', ...command], process.env);
    expect([ran.stdout, ran.stderr]).toEqual(['a line of some length\n', '']);
  });
});

describe('cursor', () => {
  test('rewrites printed lines, and leaves the terminal as it was', async () => {
    const pty = new Pty(script('cursor'));
    expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
    expect(pty.screen.text().trim().split(/ *\n/)).toEqual(['kept', 'final', 'half']);
  });

  test('sends nothing into a pipe, but refuses a bad count there too', () => {
    expect(piped(script('cursor')).stdout).toBe('kept\na long first draft\nhalf erased\ngone\nfinal\n');
    expect(piped(script('cursor', '-1')).stderr).toContain('cursor.up takes a whole number');
  });
});

describe('readKey', () => {
  test('loses no key of a burst, nor one that is split, and restores the terminal after each', async () => {
    const pty = new Pty(script('loop'), { rows: 40 });
    await pty.waitFor('?');
    pty.type('aé\x1b[A\x7f\r\x1b\x1b[B\x1b[?1;2c漢\x1b[');
    await pty.waitFor(/<漢>\n\?/);
    pty.type('D');
    await pty.waitFor(/<left>\n\?/);
    pty.type('\x1b');
    await pty.waitFor(/<left>\n\?\n<escape>\n\?/);
    pty.type('q');
    expect(await pty.exited()).toBe(0);
    expect(keysOf(pty).join(' ')).toBe('a é up backspace enter escape down 漢 left escape q');
    expect(pty.leftChanged()).toEqual([]);
  });

  test.each([
    ['Backspace erases nothing', 'b\x7f\x15\r', 5, 0, ['c', 'b', 'backspace', 'u', 'enter']],
    ['keys that are never read do not keep the program open', 'b\r', 0, 0, []],
    ['Ctrl+C ends a program that reads no more', '\x03', 0, 130, []],
  ])('while the answer to a key is printed, %s', async (_, typed, reads, status, keys) => {
    const pty = new Pty(script('busy', String(reads)));
    await pty.waitFor('?');
    pty.type('ac');
    await pty.waitFor('drawing');
    pty.type(typed);
    expect([await pty.exited(), keysOf(pty), pty.leftChanged()]).toEqual([status, keys, []]);
    expect(pty.screen.text()).toContain('drawing\n#');
  });

  test('a call that was given up leaves the keys to a game that follows', async () => {
    const pty = new Pty(script('beforeGame'));
    await pty.waitFor('count 0');
    pty.type('a');
    await pty.waitFor('count 1');
    pty.type('q');
    expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
  });

  test('gives a click if asked, and leaves no part of it for the shell', async () => {
    const pty = new Pty(script('loop', 'mouse'));
    await pty.waitFor('?');
    expect(pty.screen.modes.mouseTrackingMode).toBe('vt200');
    pty.type('\x1b[<64;1;1M\x1b[<2;5;3M\x1b[<2;5;3mq');
    expect(await pty.exited()).toBe(0);
    expect([keysOf(pty), pty.leftChanged(), await pty.unread()]).toEqual([['mouse-right 4,2', 'q'], [], '']);
  });

  test.each([
    ['Ctrl+C', (pty) => pty.type('\x03'), 130],
    ['SIGTERM', (pty) => pty.signal('SIGTERM'), 143],
  ])('%s ends the program, with the terminal restored', async (_, end, status) => {
    const pty = new Pty(script('loop', 'mouse'));
    await pty.waitFor('?');
    await end(pty);
    expect([await pty.exited(), pty.leftChanged()]).toEqual([status, []]);
  });

  test("works beside a program's own Ctrl+C handler, a call that was given up, and other readers", async () => {
    const pty = new Pty(script('share'));
    await pty.waitFor('?');
    pty.type('\x03');
    await pty.waitFor('handled');
    pty.type('abc');
    expect(await pty.exited()).toBe(0);
    expect(pty.screen.text()).toContain('a then bc');
  });

  test('says so with no terminal, and while a game runs', async () => {
    expect(piped(script('share'))).toMatchObject({ status: 1, stderr: expect.stringContaining('needs a terminal') });
    const pty = new Pty(script('inGame'));
    expect(await pty.exited()).toBe(1);
    expect([pty.screen.text(), pty.leftChanged()]).toEqual([expect.stringContaining('while a game runs'), []]);
  });
});
