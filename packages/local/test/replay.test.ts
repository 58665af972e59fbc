import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineComponent, defineGame, defineResource, defineScene } from 'ttycade';
import { replayGame } from 'ttycade/testing';
import { describe, expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';
import { walker } from './fixtures/walker.ts';
import { runWith, scratch } from './in-process.ts';

const V1 = fileURLToPath(new URL('fixtures/walker-v1.rec', import.meta.url));
const SAMPLE = readFileSync(V1, 'utf8');
const LAST_SCREEN = 'tick 77; steps 2; 0.252 60x20 héllo 日';
const walking = (...args: string[]) => program(new URL('fixtures/run-walker.ts', import.meta.url), ...args);
const replay = (file: string, game = walker(), ...args: string[]) =>
  runWith(game, '--headless', '--replay', file, ...args);
const saved = (contents: string | Buffer) => {
  const file = scratch()('game.rec');
  writeFileSync(file, contents);
  return file;
};

describe('a version 1 file', () => {
  test('replays to the screen and the status that it had', async () => {
    expect(await replay(V1)).toEqual({ status: 7, output: expect.stringContaining(LAST_SCREEN) });
    expect(await replay(V1, walker(), '--ticks', '12')).toEqual({
      status: 0,
      output: expect.stringContaining('tick 12; steps 1;'),
    });
  });

  test('serves as a test, which fails at the tick where a change first shows', async () => {
    expect((await replayGame(walker(), V1)).text()).toContain(LAST_SCREEN);
    await expect(replayGame(walker({ stride: 2 }), V1)).rejects.toThrow('drifted from the recording at tick 11 of 77');
    expect(await replay(V1, walker({ stride: 2 }))).toEqual({ status: 1, output: expect.stringContaining('tick 11') });
  });

  test.each([
    ['a BOM and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
    ['no last line end', SAMPLE.trimEnd()],
  ])('opens with %s', async (_, contents) => {
    expect((await replay(saved(contents))).output).toContain(LAST_SCREEN);
  });

  test('is copied to the latest version, with all that its start holds', async () => {
    const [text, copy] = [SAMPLE.replace('"rows":24}}', '"rows":24,"later":{"best":[1]}}}'), scratch()('copy')];
    await replay(saved(text), walker(), '--record', copy);
    const [before, after] = [text, readFileSync(copy, 'utf8')].map((whole) =>
      whole
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    );
    expect(after[0]).toMatchObject({ ...before[0], version: 2 });
    const input = (lines) => lines.slice(1).filter((line) => typeof line[1] !== 'string');
    expect(input(after)).toEqual(input(before));
    expect((await replay(copy)).output).toContain(LAST_SCREEN);
  });
});

test.each([
  ['is empty', '', 'The file is empty'],
  ['is other JSON', '{"name":"walker"}', 'not a ttycade recording'],
  ['is an image', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0xff, 0xfe]), 'not a ttycade recording'],
  ['is newer', SAMPLE.replace('"version":1,"game":"walker"', '"version":3'), 'version 3, and this one reads up to 2'],
  ['does not name its runtime', SAMPLE.replace('"version":1', '"version":2'), 'not a whole header'],
  ['is of another game', SAMPLE.replace('walker', 'runner'), 'a recording of "runner", not of "walker"'],
  ['lacks its seed', SAMPLE.replace('"seed":11,', ''), 'not a whole header'],
  ['is torn', SAMPLE.slice(0, 260), 'damaged at line 3'],
  ['has a strange event', SAMPLE.replace('"focus"', '"fo\\u001bcus"'), 'damaged at line 7'],
  ['lacks some checks', SAMPLE.replace(/^\[0,.*\n/m, ''), 'damaged at line 9'],
  ['has a wild tick', SAMPLE.replace('[11,', '[99999999999,'), 'damaged at line 3'],
  ['goes on past its end', SAMPLE + SAMPLE, 'damaged at line 16'],
])('a file that %s is refused', async (_, contents, message) => {
  const { status, output } = await replay(saved(contents));
  expect([status, output]).toEqual([2, expect.stringMatching(/game\.rec": /)]);
  expect(output).toContain(message);
});

test('no file is lost to a mistake, and the game does not start', async () => {
  const [at, notes, recording] = [scratch(), saved('my notes'), saved(SAMPLE)];
  symlinkSync(recording, at('link'));
  const game = { ...walker(), plugins: [{ name: 'spy', enter: () => console.log('started') }] };
  for (const [args, message] of [
    [['--headless', '--record', notes], 'is not a recording'],
    [['--headless', '--record', at('no/folder.rec')], 'its folder does not exist'],
    [['--headless', '--record', at('')], 'it is a folder'],
    [['--headless', '--record', recording, '--gif', at('a.png')], 'ends in .gif'],
    [['--headless', '--record', at('link'), '--replay', recording], '--replay has the same file'],
    [['--headless', '--replay', recording, '--seed', '1'], 'has its own seed'],
    [['--record', recording], 'add --headless'],
  ] as const) {
    const { status, output } = await runWith(game, ...args);
    expect([status, output, output.includes('started')]).toEqual([2, expect.stringContaining(message), false]);
  }
  expect([notes, recording].map((file) => readFileSync(file, 'utf8'))).toEqual(['my notes', SAMPLE]);
});

describe('drift', () => {
  const Thing = defineComponent('Thing', { x: 0, data: {} as Record<string, unknown> });
  const Lazy = defineResource('Lazy', { list: [1] });
  const data = () => {
    const value = { map: new Map([['a', [1]]]), grid: new Uint8Array(4), text: 'a', isOn: false, self: {} };
    return Object.assign(value, { self: value });
  };
  const gameThat = (change, draw = (_) => {}) =>
    defineGame({
      name: 'things',
      scenes: {
        main: defineScene({
          enter: ({ world }) => void world.spawn(Thing({ data: data() })),
          systems: [
            function alter(context) {
              if (context.time.tick === 41) context.world.each([Thing], (thing) => change(thing, context));
            },
          ],
          draw,
        }),
        other: defineScene({}),
      },
    });
  const recorded = async () => {
    const file = scratch()('things.rec');
    const unchanged = gameThat(() => {});
    await runWith(unchanged, '--headless', '--ticks', '90', '--record', file);
    return file;
  };

  test.each([
    ['a number', (thing) => Object.assign(thing, { x: 1e-6 })],
    ['a list in a map', ({ data }) => data.map.get('a').push(2)],
    ['a typed array', ({ data }) => data.grid.fill(1, 3)],
    ['a string', ({ data }) => Object.assign(data, { text: 'b' })],
    ['a boolean', ({ data }) => Object.assign(data, { isOn: true })],
    ['a resource', (_, { world }) => world.resource(Lazy).list.pop()],
    ['an entity', (_, { world }) => world.spawn(Thing())],
    ['the scene', (_, { scenes }) => scenes.push('other')],
    ['quitting', (_, { scenes }) => scenes.quit()],
  ])('in %s is found at its tick', async (_, change) => {
    await expect(replayGame(gameThat(change), await recorded())).rejects.toThrow('at tick 41 of 90');
  });

  test('does not come of what only drawing reads', async () => {
    const reader = gameThat(
      () => {},
      ({ world }) => void world.resource(Lazy),
    );
    expect((await replay(await recorded(), reader, '--screenshot', scratch()('a.png'))).status).toBe(0);
  });
});

describe('in a terminal', () => {
  async function record(...keys: string[]) {
    const file = scratch()('live.rec');
    const pty = new Pty(walking('--record', file), { columns: 100, rows: 30 });
    await pty.waitFor('tick');
    pty.type('c\x1b[C');
    await pty.waitFor('steps 1');
    const [state] = /steps 1; \S+ 100x30/.exec(pty.screen.text()) ?? [];
    for (const key of keys) pty.type(key);
    return { file, pty, state };
  }

  test('Ctrl+C leaves a whole file, which replays in a smaller terminal, deaf to keys, and ends', async () => {
    const { file, pty, state } = await record('\x03');
    expect(await pty.exited()).toBe(130);
    const { status, output } = await replay(file);
    expect([status, output, output.includes('no end')]).toEqual([0, expect.stringContaining(state), false]);

    writeFileSync(file, `${readFileSync(file, 'utf8').replace(/\{"end".*\n/, '')}[900]\n`);
    const watcher = new Pty(walking('--replay', file, '--ticks', '90'), { columns: 100, rows: 20 });
    await watcher.waitFor('tick');
    watcher.type('q');
    expect(await watcher.exited()).toBe(0);
    expect(watcher.screen.text()).toContain('needs 100x30');
    expect(watcher.leftChanged()).toEqual([]);
  });

  test.each([
    ['system', 'x'],
    ['draw step', 'd'],
  ])('a crash in a %s happens again at the same tick', async (_, key) => {
    const { file, pty } = await record(key);
    expect(await pty.exited()).toBe(1);
    const [error] = /failed in scene "\w+" at tick \d+: \w+/.exec(pty.screen.text()) ?? [];
    expect(await replay(file)).toEqual({ status: 1, output: expect.stringContaining(error) });
    await expect(replayGame(walker(), file)).rejects.toThrow(error);
    if (key === 'x') expect((await replay(file, walker({ isBroken: false }))).status).toBe(0);
  });

  test('a game that hangs and is killed leaves all its input, the fatal key included', async () => {
    const { file, pty, state } = await record('h');
    await pty.waitFor(() => readFileSync(file, 'utf8').includes('"key":"h"'));
    await pty.signal('SIGKILL');
    const [, tick] = /^\[(\d+),.*"key":"h"/m.exec(readFileSync(file, 'utf8')) ?? [];
    const { output } = await replay(file, walker(), '--ticks', String(Number(tick) - 1));
    expect(output).toContain(state);
    expect(output).toContain(`stops at tick ${tick} with no end`);
  });
});
