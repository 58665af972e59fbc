import { expect, test } from 'vitest';
import { openFake, useFakeTime } from './fake-terminal.ts';

useFakeTime();

test.each([
  [{ TERM: 'xterm-256color', COLORTERM: 'truecolor' }, 'truecolor'],
  [{ TERM: 'xterm-kitty' }, 'truecolor'],
  [{ WT_SESSION: '1' }, 'truecolor'],
  [{ TERM: 'xterm-256color', TERM_PROGRAM: 'Apple_Terminal' }, '256'],
  [{ TERM: 'screen-256color', STY: '1', COLORTERM: 'truecolor' }, '256'],
  [{ TERM: 'linux' }, '16'],
  [{ TERM: 'dumb' }, 'none'],
  [{ COLORTERM: 'truecolor', NO_COLOR: '1' }, 'none'],
  [{ COLORTERM: 'truecolor', NO_COLOR: '' }, 'truecolor'],
  [{ COLORTERM: 'truecolor', FORCE_COLOR: '0' }, 'none'],
  [{ COLORTERM: 'truecolor', FORCE_COLOR: '1' }, 'truecolor'],
  [{ COLORTERM: 'truecolor', FORCE_COLOR: '2', NO_COLOR: '1' }, '256'],
  [{ TERM: 'dumb', FORCE_COLOR: '1' }, '16'],
])('%j gives colour %s', async (env, color) => {
  expect((await openFake({ env })).terminal.capabilities.color).toBe(color);
});

test('a silent terminal opens within 100 ms, and its late replies still count', async () => {
  const { terminal, send, events } = await openFake({ replies: '' });
  expect(terminal.capabilities).toMatchObject({ answered: false, color: '256', releases: false, margins: false });
  send('\x1b[?31u\x1b[?2026;2$y\x1b[?69;2$y\x1b[?9001;0$y\x1bP>|kitty(0.26.5)\x1b\\\x1b[0n\x1b[?62;c');
  expect(terminal.capabilities).toMatchObject({
    ...{ answered: true, color: 'truecolor', releases: true, synchronizedOutput: true, margins: true },
    ...{ drawsBlocks: true, name: 'kitty', version: '0.26.5', multiplexer: undefined },
  });
  expect(events).toEqual([]);
});

test.each([
  [0, false],
  [1, true],
  [2, true],
  [4, false],
])('mode reply %i means %s', async (value, supported) => {
  const { terminal } = await openFake({ replies: `\x1b[?2026;${value}$y\x1b[?1c` });
  expect(terminal.capabilities.synchronizedOutput).toBe(supported);
});

test('part of the kitty protocol is not enough for releases', async () => {
  expect((await openFake({ replies: '\x1b[?1u\x1b[?1c' })).terminal.capabilities.releases).toBe(false);
});

test('tmux is recognised over ssh, by its reply', async () => {
  const { terminal } = await openFake({ replies: '\x1bP>|tmux 3.3a\x1b\\\x1b[?1;2c' });
  expect(terminal.capabilities).toMatchObject({ multiplexer: 'tmux', version: '3.3a' });
});

test('Terminal.app gets no mode query', async () => {
  expect((await openFake()).written()).toContain('$p');
  expect((await openFake({ env: { TERM_PROGRAM: 'Apple_Terminal' } })).written()).not.toContain('$p');
});
