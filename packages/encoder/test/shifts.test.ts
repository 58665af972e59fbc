import { Screen } from '@ttycade/encoder';
import { MODES } from '@ttycade/render';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { looksOf, showWorld } from './moving-world.ts';

const RUNS = 15;
const SHIFT = /\x1b\[\d*[P@LM]/;
const decode = (bytes) => new TextDecoder().decode(bytes);

/** Makes erased cells take the default background, as they do in GNU screen. */
function withoutColorErase(bytes) {
  return decode(bytes).replace(/\x1b\[\d*[P@LM]/g, '\x1b7\x1b[m$&\x1b8');
}

const size = fc.record({ columns: fc.integer({ min: 14, max: 26 }), rows: fc.integer({ min: 7, max: 11 }) });
const step = fc.record({
  across: fc.integer({ min: -5, max: 5 }),
  down: fc.oneof(fc.constant(0), fc.integer({ min: -3, max: 3 })),
  hud: fc.constantFrom('', 'Score 1', 'Score 22', '漢字 ♥'),
  resize: fc.oneof({ weight: 7, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: size }),
});
const run = fc.record({
  size,
  steps: fc.array(step, { minLength: 4, maxLength: 7 }),
  margin: fc.nat(2),
  split: fc.nat(12),
  words: fc.subarray(['ab', '─', '漢', '字x', '😀', '⚠️', 'e\u0301']),
  color: fc.constantFrom('truecolor', 'truecolor', '256', '16', 'none'),
  seamless: fc.boolean(),
  erasesInColor: fc.boolean(),
});

test.each(MODES)(
  'random motion, text and resizes show what a fresh repaint does, after every frame: %s',
  async (mode) => {
    let shifted = 0;
    const property = fc.asyncProperty(run, async ({ size, steps, color, seamless, erasesInColor, ...world }) => {
      const open = ({ columns, rows }) => new Screen({ columns, rows, mode, color, seamless });
      let screen = open(size);
      const terminal = new Emulator(size.columns, size.rows);
      const reference = new Emulator(size.columns, size.rows);
      const camera = { x: 0, y: 0 };
      for (const { across, down, hud, resize } of steps) {
        if (resize) {
          for (const each of [terminal, reference]) each.resize(resize.columns, resize.rows);
          screen = open(resize);
        }
        camera.x += across;
        camera.y += down;
        const fresh = open(screen);
        for (const each of [screen, fresh]) showWorld(each, { ...world, ...camera, hud });
        const bytes = screen.flush();
        const { scrolled } = terminal;
        if (SHIFT.test(decode(bytes))) shifted++;
        await Promise.all([
          terminal.write(erasesInColor ? bytes : withoutColorErase(bytes)),
          reference.write(fresh.flush()),
        ]);
        expect(looksOf(terminal, mode)).toEqual(looksOf(reference, mode));
        expect(terminal.scrolled).toBe(scrolled);
      }
    });
    await fc.assert(property, { seed: MODES.indexOf(mode), numRuns: mode === 'half-block' ? RUNS * 3 : RUNS });
    expect(shifted).toBeGreaterThan(15);
  },
);

const EVENTS = {
  nothing: () => {},
  sprite: (screen, row) => screen.pixels.fillRect(5, row, 3, 2, '#ff00ff'),
  edges: (screen, row) => {
    for (const x of [0, screen.pixels.width - 1]) screen.pixels.set(x, row, '#00ffff');
  },
  text: (screen, row) => screen.text(4, row, 'a漢', { color: '#ffffff' }),
  background: (screen) => {
    screen.background = '#ffcc00';
  },
};
const steadyRun = fc.record({
  size,
  across: fc.integer({ min: -3, max: 3 }),
  down: fc.oneof(fc.constant(0), fc.integer({ min: -2, max: 2 })),
  color: fc.constantFrom('truecolor', 'truecolor', '256', 'none'),
  events: fc.array(fc.tuple(fc.constantFrom(...Object.keys(EVENTS)), fc.nat(6)), { minLength: 6, maxLength: 6 }),
});

test.each(MODES)('a steady camera hides nothing else that changes: %s', async (mode) => {
  const property = fc.asyncProperty(steadyRun, async ({ size, across, down, color, events }) => {
    const screens = [true, false].map((shifts) => new Screen({ ...size, mode, color, shifts }));
    const terminals = screens.map(() => new Emulator(size.columns, size.rows));
    for (const [frame, [event, row]] of events.entries()) {
      for (const screen of screens) {
        showWorld(screen, { x: frame * across, y: frame * down });
        EVENTS[event](screen, row);
      }
      await Promise.all(terminals.map((terminal, at) => terminal.write(screens[at].flush())));
      expect(looksOf(terminals[0], mode)).toEqual(looksOf(terminals[1], mode));
    }
  });
  await fc.assert(property, { seed: MODES.indexOf(mode), numRuns: 8 });
});

const changingRun = fc.record({
  size,
  speed: fc.record({ across: fc.integer({ min: -3, max: 3 }), down: fc.integer({ min: -1, max: 1 }) }),
  pushes: fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.constantFrom('nothing', 'sprite', 'text')), { minLength: 6 }),
});

test.each(['half-block', 'sextant'])('a camera that speeds up and slows down is followed: %s', async (mode) => {
  const property = fc.asyncProperty(changingRun, async ({ size, speed, pushes }) => {
    const screen = new Screen({ ...size, mode });
    const terminals = [0, 1].map(() => new Emulator(size.columns, size.rows));
    let [x, y, across, down] = [0, 0, speed.across, speed.down];
    for (const [right, below, event] of pushes) {
      across += right - 1;
      down += below - 1;
      x += across;
      y += down;
      const screens = [screen, new Screen({ ...size, mode })];
      for (const each of screens) {
        showWorld(each, { x, y });
        EVENTS[event](each, 3);
      }
      await Promise.all(terminals.map((terminal, at) => terminal.write(screens[at].flush())));
      expect(looksOf(terminals[0], mode)).toEqual(looksOf(terminals[1], mode));
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 12 });
});

test.each([
  { x: 24, y: 0 },
  { x: 0, y: 10 },
])('on a large screen, a long step is found at once after a spell of sprites alone: %j', async (view) => {
  const screens = [true, false].map((shifts) => new Screen({ columns: 200, rows: 50, shifts }));
  const terminals = screens.map(() => new Emulator(200, 50));
  const lengths = [];
  for (const [at, screen] of screens.entries()) {
    showWorld(screen, { x: 0, y: 0 });
    for (let frame = 0; frame < 6; frame++) {
      screen.pixels.fillRect(30 * frame, 0, 1, 100, '#ff00ff');
      await terminals[at].write(screen.flush());
    }
    showWorld(screen, view);
    const bytes = screen.flush();
    lengths.push(bytes.length);
    await terminals[at].write(bytes);
  }
  expect(lengths[0]).toBeLessThan(lengths[1] / 2);
  expect(looksOf(terminals[0], 'half-block')).toEqual(looksOf(terminals[1], 'half-block'));
});

function bytesOf(views, options) {
  const screen = new Screen({ columns: 60, rows: 24, ...options });
  return views.map((view) => {
    showWorld(screen, view);
    return screen.flush();
  });
}

describe.each([
  ['right', { x: 1, y: 0 }],
  ['left, fast', { x: -6, y: 0 }],
  ['down', { x: 0, y: 1 }],
  ['up, fast', { x: 0, y: -3 }],
  ['diagonally', { x: 2, y: -1 }],
  ['with two speeds', { x: 2, y: 1, split: 12 }],
  ['under a HUD', { x: -1, y: 1, hud: 'Score 10   Lives 3' }],
  ['in a window', { x: 1, y: 1, margin: 3 }],
  ['over wide characters', { x: 5, y: 1, words: ['漢', '😀'] }],
])('a camera that moves %s', (_, view) => {
  const views = [{ ...view, x: 0, y: 0 }, view];

  test.each(MODES)('takes under half the bytes in %s', (mode) => {
    const [shifted, plain] = [true, false].map((shifts) => bytesOf(views, { mode, shifts })[1]);
    expect(shifted.length).toBeLessThan(plain.length / 2);
    expect(decode(plain)).not.toMatch(SHIFT);
  });
});

test('motion is found at once after a long spell of change without any', () => {
  const screen = new Screen({ columns: 60, rows: 6 });
  for (let frame = 0; frame < 20; frame++) {
    showWorld(screen, { x: 0, y: 0 });
    screen.pixels.fillRect(30, 0, 1, 12, frame);
    screen.flush();
  }
  showWorld(screen, { x: 1, y: 0 });
  expect(decode(screen.flush()).match(/\x1b\[P/g)).toHaveLength(6);
});

test('a row never takes more bytes for being shifted', () => {
  const line = fc.string({ unit: fc.constantFrom(' ', 'a', 'b'), minLength: 4, maxLength: 30, size: 'max' });
  const property = fc.property(line, fc.integer({ min: -4, max: 4 }), (text, step) => {
    const [shifted, plain] = [true, false].map((shifts) => {
      const screen = new Screen({ columns: 40, rows: 1, shifts });
      for (const column of [5, 5 + step]) {
        screen.flush();
        screen.clear();
        screen.text(column, 0, text);
        screen.text(39, 0, '|');
      }
      return screen.flush();
    });
    expect(shifted.length).toBeLessThanOrEqual(plain.length);
  });
  fc.assert(property, { seed: 1 });
});

test('where emoji take one cell, the rest of a moving picture stays in place', async () => {
  const terminals = [true, false].map(() => new Emulator(60, 24, { graphemes: false }));
  const views = [0, 1, 3, 8, 6, 2].map((x) => ({ x, y: x >> 1, margin: 2, words: ['😀', '⚠️', 'ab'] }));
  const [shifted, plain] = [true, false].map((shifts) => bytesOf(views, { shifts }));
  for (const at of views.keys()) {
    await Promise.all([terminals[0].write(shifted[at]), terminals[1].write(plain[at])]);
    expect(looksOf(terminals[0], 'half-block')).toEqual(looksOf(terminals[1], 'half-block'));
  }
});
