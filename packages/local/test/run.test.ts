import { spawnSync } from 'node:child_process';
import { defineGame, defineScene } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { Pty } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';
import { runWith } from './in-process.ts';

const probe = (...args: string[]) => program(new URL('fixtures/probe.ts', import.meta.url), ...args);
const tickOf = (pty: Pty) => Number(/tick (\d+);/.exec(pty.screen.text())?.[1]);

describe('in a terminal', () => {
  test('the game is centred in its border, hears the mouse there, and leaves its logs and status', async () => {
    const pty = new Pty(probe());
    await pty.waitFor('tick');
    expect(pty.screen.lines()[9].trimEnd()).toBe(`${' '.repeat(29)}┌${'─'.repeat(20)}┐`);
    pty.type('l\x1b[<0;34;13M\x1b[<0;34;13m');
    await pty.waitFor('click 3,5,3,2');
    expect(pty.screen.text()).not.toContain('logged');
    pty.type('q');
    expect(await pty.exited()).toBe(7);
    expect([pty.screen.text().trim(), pty.leftChanged()]).toEqual(['logged in a system', []]);
  });

  test('any size is survived: paused with a notice while too small, then centred again', async () => {
    const pty = new Pty(probe());
    await pty.waitFor('tick');
    pty.resize(19, 10);
    await pty.waitFor('Needs 20x4');
    pty.type('q');
    pty.resize(1, 1);
    await pty.waitFor(() => !pty.screen.text().includes('Needs'));
    pty.resize(18, 10);
    await pty.waitFor('Has 18x10');
    pty.resize(400, 200);
    await pty.waitFor(() => pty.screen.lines()[98].startsWith('tick', 190));
    const tick = tickOf(pty);
    await pty.waitFor(() => tickOf(pty) > tick + 5);
  });

  test('an error is shown on the restored screen, with its place, and as text', async () => {
    const pty = new Pty(probe(), { columns: 200, rows: 40 });
    await pty.waitFor('tick');
    pty.type('x');
    expect(await pty.exited()).toBe(1);
    expect(pty.screen.text()).toMatch(/"explode" failed in scene "probe" at tick \d+: boom\n.*explode.*probe\.ts:6/);
    expect(pty.leftChanged()).toEqual([]);
  });

  test('a game whose picture stands still keeps its time, and hears a key', async () => {
    const pty = new Pty(program(new URL('fixtures/sleeper.ts', import.meta.url)));
    await pty.waitFor('awake at tick 90');
    pty.type('q');
    expect(await pty.exited()).toBe(0);
  });

  test('--ticks ends the game', async () => {
    expect(await new Pty(probe('--ticks', '5')).exited()).toBe(0);
  });
});

test('without a terminal, the way to run headless is named', () => {
  const [node, ...args] = probe();
  const { status, stderr } = spawnSync(node, args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('--headless')]);
});

describe('flags', () => {
  const dice = defineScene({
    enter({ random }) {
      console.log(`rolled ${random.int(1, 1e9)}`);
    },
    draw: ({ screen, time }) => screen.text(0, 0, `tick ${time.tick}`),
  });
  const game = defineGame({ name: 'dice', scenes: { dice } });

  test('--headless prints the last screen, the same for the same seed', async () => {
    const first = await runWith(game, '--headless', '--ticks', '30', '--seed', '5');
    expect(first).toEqual({ status: 0, output: expect.stringContaining('tick 30') });
    expect(await runWith(game, '--headless', '--ticks=30', '--seed=5')).toEqual(first);
    expect(await runWith(game, '--headless', '--ticks=30', '--seed=6')).not.toEqual(first);
  });

  test('--help lists them', async () => {
    expect(await runWith(game, '--help')).toEqual({ status: 0, output: expect.stringContaining('--seed N') });
  });

  test.each([
    ['--sede 1', 'Unknown flag "--sede". Did you mean "--seed"?'],
    ['--mode braile', 'Did you mean "braille"?'],
    ['--color 255', 'Did you mean "256"?'],
    ['--fps 0', '--fps takes a whole number from 1 to 1000'],
    ['--seed --headless', '--seed needs a value'],
    ['--headless=yes', '--headless takes no value'],
    ['fast', 'Unexpected argument "fast"'],
  ])('%s is refused', async (args, message) => {
    expect(await runWith(game, ...args.split(' '))).toEqual({ status: 2, output: expect.stringContaining(message) });
  });
});

describe('size', () => {
  test('a side that is left out, or may grow, follows the terminal', async () => {
    const { game, view } = await play({}, { width: 40, mode: 'braille' });
    game.resize(100, 30);
    expect(view).toEqual({ columns: 20, rows: 30, width: 40, height: 120 });
    const grown = await play({}, { width: 90, height: 20, grow: true });
    expect(grown.view).toEqual({ columns: 90, rows: 24, width: 90, height: 48 });
  });

  test.each([
    [{ width: 1e6 }, 'The limit is'],
    [{ height: 1.5 }, 'whole number'],
    [{ widht: 5 }, 'Did you mean "width"?'],
    [{ background: 'nvy' }, 'Did you mean "navy"?'],
  ])('%o is refused', async (settings, message) => {
    await expect(play({}, settings)).rejects.toThrow(message);
  });
});
