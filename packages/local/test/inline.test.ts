import { defineGame } from 'ttycade';
import { expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';

const picture = (columns, status) => `${'#'.repeat(columns)}\n${status}\n${'='.repeat(columns)}`;

/** All that the terminal holds, what has scrolled off included. */
function history({ screen }) {
  const buffer = screen.terminal.buffer.active;
  const lines = Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row).translateToString());
  return lines
    .map((line) => line.slice(0, screen.terminal.cols).trimEnd())
    .join('\n')
    .trimEnd();
}

async function start(before, options = {}) {
  const command = program(new URL('fixtures/inline.ts', import.meta.url), '--mute');
  const pty = new Pty(command, { columns: 30, rows: 8, env: { BEFORE: before }, ...options });
  await pty.waitFor('ready');
  return pty;
}

test.each([
  ['at the top', ''],
  ['at the bottom', '$\n'.repeat(12)],
])('started %s, it has logs above it, follows the window, and leaves its last frame', async (_, before) => {
  const pty = await start(before, { kitty: true });
  const shows = (text) => pty.waitFor(() => history(pty) === before + text);
  expect(pty.screen.onAlternateScreen).toBe(false);
  pty.type('l');
  await shows(`a log\n${picture(30, 'ready')}`);
  expect(pty.screen.cell(0, pty.screen.text().split('\n').indexOf('a log')).color).toBe('#ffd700');
  for (const [columns, rows] of [
    [13, 8],
    [50, 5],
    [20, 12],
  ]) {
    pty.resize(columns, rows);
    await shows(`a log\n${picture(columns, 'ready')}`);
  }
  pty.type('c');
  await shows(`a log\nno codes\n${picture(20, 'ready')}`);
  const row = pty.screen.text().split('\n').indexOf('ready') + 1;
  pty.type(`\x1b[<0;5;${row}M\x1b[<0;5;${row}m`);
  await pty.waitFor('click 4,1');
  pty.type('q');
  expect(await pty.exited()).toBe(0);
  await pty.screen.write('$');
  expect(history(pty)).toBe(`${before}a log\nno codes\nan open line\n${picture(20, 'done')}\n$`);
  expect([pty.leftChanged(), await pty.unread()]).toEqual([[], '']);
});

test.each([
  ['Ctrl+C', '\x03', 130, ''],
  ['an error', 'x', 1, '\nError: '],
])('after %s the frame stays, under the line that was open', async (_, key, status, after) => {
  const pty = await start('Loading: ');
  pty.type(key);
  expect([await pty.exited(), pty.leftChanged()]).toEqual([status, []]);
  const expected = `Loading:\n${picture(30, 'ready')}${after}`;
  expect(history(pty).slice(0, expected.length)).toBe(expected);
});

test('no log is lost when the process ends right after many', async () => {
  const pty = await start('');
  pty.screen.terminal.options.scrollback = 4000;
  pty.type('f');
  expect(await pty.exited()).toBe(3);
  expect(history(pty).match(/^line \d+ \.+$/gm)).toHaveLength(3000);
});

test.each([
  ['kitty', 'ACAC'],
  ['WezTerm', ''],
])('in %s the marks of a prompt are %j', async (name, expected) => {
  const command = program(new URL('fixtures/inline.ts', import.meta.url), '--mute');
  const pty = new Pty(command, { env: { TERM_PROGRAM: name } });
  let marks = '';
  pty.screen.terminal.parser.registerOscHandler(133, (mark) => {
    if (!marks.endsWith(mark)) marks += mark;
    return true;
  });
  await pty.waitFor('ready');
  pty.type('l');
  await pty.waitFor('a log');
  pty.type('\x03');
  await pty.exited();
  expect(marks).toBe(expected);
});

test('an inline game needs a height', () => {
  expect(() => defineGame({ name: 'a', inline: true, scenes: { play: {} } })).toThrow('needs a height');
});
