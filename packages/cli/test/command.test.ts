import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { ttycade } from '../../../test/support/quick-build.ts';
import { tableLines } from '../src/output.ts';

const scratch = mkdtempSync(join(tmpdir(), 'ttycade command '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function piped(...args) {
  const [program, ...rest] = ttycade(...args);
  return spawnSync(program, rest, {
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: undefined, TMUX: undefined },
  });
}

describe('with no terminal', () => {
  test.each([
    [[], /play \[NAME.*keys.*doctor.*snake/s],
    [['--version'], /^\d+\.\d+\.\d+\n$/],
    [['help', 'play'], /snake +Eat.*--seed N/s],
    [['play', '--headless', '--ticks', '1'], /flappy.*Enter plays/s],
    [['doctor'], /Key releases +unknown.*⣿.*octant.*--headless/s],
  ])('%j prints plain text', (args, expected) => {
    const { status, stdout, stderr } = piped(...args);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(expected);
    expect(stdout).not.toContain('\x1b');
  });

  test.each([
    [['docter'], 'Did you mean "doctor"?'],
    [['snake'], 'ttycade play snake'],
    [['play', 'snak'], 'Did you mean "snake"?'],
    [['play', 'bench'], 'Unknown game "bench"'],
    [['play', 'tetris'], 'give its path, such as . or src/game.ts'],
    [['keys'], 'needs a terminal'],
  ])('%j is refused with the fix', (args, message) => {
    expect(piped(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test.each([40, 60, 80])('in %i columns, help wraps its tables and loses no word', async (columns) => {
  const pty = new Pty(ttycade('--help'), { columns, rows: 90 });
  await pty.exited();
  const commandsIn = (text) => text.match(/Commands:\n(.*?)\n\n/s)[1];
  const lettersOf = (text) => [...commandsIn(text).replace(/\s/g, '')].sort();
  expect(lettersOf(pty.screen.text())).toEqual(lettersOf(piped('--help').stdout));
  expect(commandsIn(pty.screen.text())).not.toMatch(/^\S/m);
  expect(
    pty.screen.cell(
      2,
      pty.screen.lines().findIndex((line) => line.includes('play [NAME]')),
    ).color,
  ).toBe(6);
});

test('terminal-kit is loaded for help, but not for a game', () => {
  const probe = join(scratch, 'probe.cjs');
  writeFileSync(
    probe,
    "process.on('exit', () => console.error(Object.keys(require.cache).some((file) => /termkit/.test(file))));",
  );
  const loads = (...args) =>
    spawnSync(process.execPath, ['-r', probe, ...ttycade(...args).slice(1)], { encoding: 'utf8' }).stderr;
  expect([loads('--help'), loads('play', 'snake', '--headless', '--ticks', '1')]).toEqual([
    expect.stringContaining('true'),
    expect.not.stringContaining('true'),
  ]);
});

test('a table keeps accents and joined emoji, and lines up after them', () => {
  const rows = [
    ['नमस्ते', 'a'],
    ['cafe\u0301', 'b'],
    ['👩‍👩‍👧', 'c'],
    ['^r %s', 'd'],
  ];
  const lines = tableLines(rows, 80).map(stripVTControlCharacters);
  expect(lines.map((line) => line.split(/ {2,}/))).toEqual(rows);
  expect(lines.slice(1)).toEqual(['cafe\u0301   b', '👩‍👩‍👧     c', '^r %s  d']);
});

describe('keys', () => {
  test('shows and logs each event as it comes', async () => {
    const log = join(scratch, 'keys.log');
    const pty = new Pty(ttycade('keys', '--log', log), { kitty: true });
    await pty.waitFor(/Releases +real/);
    pty.type('\x1b[B\x1b[1;1:2B\x1b[1;1:2B');
    await pty.waitFor(/Held +down.*repeat +down ×2/s);
    pty.type('\x1b[1;1:3B\x1b[<64;71;21M\x1b[200~q\nq\x1b[201~\x1b[O');
    await pty.waitFor(/Held\n.*wheel-up.*at 70, 20.*paste.*"q\\x0aq".*focus +lost/s);
    const lines = readFileSync(log, 'utf8').trimEnd().split('\n');
    expect(lines[0]).toBe('{"type":"press","key":"down"}');
    const types = lines.map((line) => JSON.parse(line).type);
    expect(types).toEqual(['press', 'repeat', 'repeat', 'release', 'mouse', 'paste', 'focus']);

    pty.resize(1, 1);
    pty.type('\x1b[97u');
    pty.resize(50, 8);
    await pty.waitFor(/Ctrl\+C quits.*press +a/s);
    pty.type('\x1b[99;5u');
    expect(await pty.exited()).toBe(130);
    expect(pty.leftChanged()).toEqual([]);
  });

  test('refuses a log that cannot be written', async () => {
    const pty = new Pty(ttycade('keys', '--log', join(scratch, 'missing', 'keys.log')), { columns: 300 });
    expect(await pty.exited()).toBe(2);
    expect(pty.screen.text()).toContain('its folder does not exist');
  });
});

describe('doctor', () => {
  async function report(options) {
    const pty = new Pty(ttycade('doctor'), { rows: 60, ...options });
    expect(await pty.exited()).toBe(0);
    expect(pty.leftChanged()).toEqual([]);
    expect(await pty.unread()).toBe('');
    const { screen } = pty;
    const backgroundsOf = (row) => Array.from({ length: 60 }, (_, column) => screen.cell(column, row).background);
    return {
      screen,
      text: screen.text(),
      backgrounds: new Set(screen.lines().flatMap((_, row) => backgroundsOf(row))),
    };
  }

  test('leaves what it detected, and why, on the main screen', async () => {
    const { text, backgrounds } = await report({ kitty: true });
    expect(text).toMatch(/Colour +truecolor +COLORTERM is truecolor/);
    expect(text).toMatch(/Key releases +real +the terminal acknowledged/);
    expect([...backgrounds]).toEqual(expect.arrayContaining([1, 21, '#0000ff']));
  });

  test('honours NO_COLOR and a narrow window', async () => {
    const { screen, text, backgrounds } = await report({ columns: 60, env: { NO_COLOR: '1' } });
    expect([...backgrounds]).toEqual(['default']);
    expect(
      screen.cell(
        3,
        screen.lines().findIndex((line) => line.includes('⣿')),
      ).color,
    ).toBe('default');
    expect(text).toMatch(/\n +sextant +octant\n.*Enlarge the window/s);
  });

  test('advises only the settings that tmux lacks', async () => {
    writeFileSync(join(scratch, 'tmux'), "#!/bin/sh\necho '500|1|256,RGB,title'", { mode: 0o755 });
    const { text } = await report({ env: { TMUX: 'mock', PATH: scratch + delimiter + process.env.PATH } });
    expect(text.match(/set -\w+ [\w-]+/g)).toEqual(['set -s escape-time']);
  });
});
