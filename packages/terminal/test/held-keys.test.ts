import { HeldKeys } from '@ttycade/terminal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KITTY, openFake, pass, useFakeTime } from './fake-terminal.ts';

useFakeTime();

/** What a terminal with no releases sends for a key held from `start` to `end`. */
function hold(key, start, end, delay = 0.66, interval = 0.04) {
  const strokes = [[start, key]];
  for (let time = start + delay; time < end; time += interval) strokes.push([time, key]);
  return strokes;
}

/** Plays strokes, and gives the events with their times and the spans for which each key was down without a break. */
function play(strokes, keys = new HeldKeys()) {
  const events = [];
  const add = (time, list) => events.push(...list.map((event) => ({ ...event, time })));
  for (const [time, key] of [...strokes, [Infinity]]) {
    while (keys.deadline < time) add(keys.deadline, keys.advance(keys.deadline));
    if (key) add(time, keys.infer({ type: 'press', key }, time));
  }
  const of = (key, type) => events.filter((event) => event.key === key && event.type === type).map(({ time }) => time);
  const spans = (key) => {
    const [presses, releases] = [of(key, 'press'), of(key, 'release')];
    const ends = releases.filter((time) => !presses.includes(time));
    return presses.filter((time) => !releases.includes(time)).map((start, index) => [start, ends[index]]);
  };
  return { events, of, spans };
}

describe('with only presses and auto-repeat', () => {
  const keyboards = [
    [0.66, 0.04],
    [0.5, 0.03],
    [0.25, 0.033],
    [0.5, 0.083],
  ];

  test.each(keyboards)('a hold has no break and ends soon (delay %f, interval %f)', (delay, interval) => {
    const [[start, end], ...more] = play(hold('d', 0, 2, delay, interval)).spans('d');
    expect([start, more]).toEqual([0, []]);
    expect(end).toBeGreaterThan(2);
    expect(end).toBeLessThan(2.05 + 2 * interval);
  });

  test.each(keyboards)('one hold teaches it the keyboard (delay %f, interval %f)', (delay, interval) => {
    const keys = new HeldKeys();
    play(hold('d', 0, 2, delay, interval), keys);
    expect(play([[5, 'a']], keys).of('a', 'release')[0] - 5).toBeLessThan(delay + 0.05);
    expect(play(hold('a', 10, 12, delay, interval), keys).of('a', 'press')).toEqual([10]);
  });

  test('a slower keyboard than assumed breaks only the first hold', () => {
    const { spans } = play([...hold('d', 0, 2, 0.9), ...hold('d', 5, 7, 0.9)]);
    expect(spans('d').map(([start]) => start)).toEqual([0, 0.9, 5]);
  });

  test('a hiccup of the link is not learnt as the delay', () => {
    const { spans } = play([...hold('d', 0, 1), ...hold('d', 1.2, 2, 0.04), ...hold('d', 5, 7)]);
    expect(spans('d').filter(([start]) => start >= 5)).toHaveLength(1);
  });

  test('a run outlives jump after jump, and then ends', () => {
    const { spans } = play([...hold('right', 0, 1), [1, 'space'], [1.7, 'space'], [2.4, 'space']]);
    expect(spans('right')).toEqual([[0, expect.closeTo(3.2)]]);
  });

  test('a tap is carried over one other key only', () => {
    expect(
      play([
        [0, 'd'],
        [0.3, 'x'],
        [0.6, 'x'],
        [0.9, 'x'],
      ]).spans('d'),
    ).toEqual([[0, expect.closeTo(1.1)]]);
  });

  test('the opposite direction cancels at once', () => {
    const { spans } = play([...hold('d', 0, 1), [1, 'space'], [1.2, 'a'], [1.3, 'd']]);
    expect(spans('d')[0]).toEqual([0, 1.2]);
    expect(spans('a')).toEqual([[1.2, 1.3]]);
  });

  test('keys that came in one read are each a press', () => {
    expect(play([[0, 'down'], ...Array(8).fill([0.3, 'down'])]).of('down', 'press')).toHaveLength(9);
  });

  test('taps at any human pace are each a press, and a jump is never late', () => {
    const gaps = fc.array(fc.integer({ min: 105, max: 900 }), { minLength: 1, maxLength: 20 });
    const property = fc.property(gaps, fc.constantFrom('space', 'down'), fc.boolean(), (pauses, key, taught) => {
      const times = pauses.map((_, index) => 5 + pauses.slice(0, index).reduce((sum, ms) => sum + ms / 1000, 0));
      const { of } = play([...(taught ? hold('d', 0, 2, 0.5) : []), ...times.map((time) => [time, key])]);
      const lags = of(key, 'press').map((time, index) => time - times[index]);
      expect(lags).toHaveLength(times.length);
      expect(Math.max(...lags)).toBeLessThanOrEqual(key === 'space' ? 0 : 0.071);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('whatever comes, each key goes press, repeats, release', () => {
    const stroke = fc.tuple(fc.constantFrom(0, 0.03, 0.04, 0.04, 0.2, 0.5, 0.5, 2), fc.constantFrom(...'ddddda x'));
    const property = fc.property(fc.array(stroke, { size: 'large' }), (strokes) => {
      let time = 0;
      const timed = strokes.map(([gap, key]) => {
        time += gap;
        return [time, key];
      });
      const { events } = play([...hold('w', -5, -3, 0.5), ...timed]);
      for (const key of 'da x') {
        const story = events.filter((event) => event.key === key).map(({ type }) => type);
        expect(story.join('')).toMatch(/^(press(repeat)*release)*$/);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test('a terminal infers the release on its own clock', async () => {
    const { send, take } = await openFake();
    send('d');
    pass(0.66);
    expect(take()).toEqual(['press d']);
    pass(0.1);
    expect(take()).toEqual(['release d']);
  });
});

describe('with real releases', () => {
  test.each([
    ['kitty', KITTY, '\x1b[100;;100u', '\x1b[100;1:2;100u', '\x1b[100;1:3u', 'd'],
    ['kitty, unannounced', '', '\x1b[100;;100u', '\x1b[100;1:2;100u', '\x1b[100;1:3u', 'd'],
    ['an arrow in kitty', KITTY, '\x1b[A', '\x1b[1;1:2A', '\x1b[1;1:3A', 'up'],
    ['Shift let go first', KITTY, '\x1b[47:63;2;63u', '\x1b[47;1:2;47u', '\x1b[47;1:3u', '?'],
    [
      'Windows',
      '\x1b[?9001;1$y\x1b[?1c',
      '\x1b[191;53;63;1;16;1_',
      '\x1b[191;53;47;1;0;1_',
      '\x1b[191;53;0;0;0;1_',
      '?',
    ],
  ])('%s: a key is held until released', async (_, replies, down, again, up, key) => {
    const { send, take, terminal } = await openFake({ replies });
    for (const [bytes, type, wait] of [
      [down, 'press', 1],
      [again, 'repeat', 60],
      [up, 'release', 60],
    ]) {
      send(bytes);
      pass(wait);
      expect(take()).toEqual([`${type} ${key}`]);
    }
    expect(terminal.capabilities.releases).toBe(true);
  });

  test('the release of the key that started the program is no event', async () => {
    const { send, take } = await openFake({ replies: KITTY });
    send('\x1b[13;1:3u');
    expect(take()).toEqual([]);
  });

  test.each([
    ['d', 'd'],
    ['\x1b[C', 'right'],
    ['\x1b[27u', 'escape'],
  ])('a multiplexer that acknowledges the protocol yet sends %j leaves nothing held', async (bytes, key) => {
    const { send, take, terminal } = await openFake({ replies: KITTY });
    expect(terminal.capabilities.releases).toBe(true);
    send(bytes);
    pass(1.3);
    expect(take()).toEqual([`press ${key}`, `release ${key}`]);
    expect(terminal.capabilities.releases).toBe(false);
  });

  test('text from an input method is released, and leaves real keys held', async () => {
    const { send, take, terminal } = await openFake({ replies: KITTY });
    send('\x1b[100;;100u漢');
    pass(5);
    expect(take()).toEqual(['press d', 'press 漢', 'release 漢']);
    expect(terminal.capabilities.releases).toBe(true);
  });

  test.each([
    ['\r', 'enter'],
    ['\t', 'tab'],
    ['\x7f', 'backspace'],
    ['\x1bOP', 'f1'],
    ['^', '^'],
    ['\x1b[0;;97u', 'a'],
    ['\x1b[18;56;65;0;0;1_', 'a'],
  ])('%j has no release, yet releases are still trusted', async (bytes, key) => {
    const { send, take, terminal } = await openFake({ replies: KITTY });
    send(`\x1b[119;;119u${bytes}\x1b[C`);
    pass(5);
    expect(take()).toEqual(['press w', `press ${key}`, 'press right', `release ${key}`]);
    expect(terminal.capabilities.releases).toBe(true);
  });

  test('losing focus releases keys and buttons', async () => {
    const { send, events } = await openFake({ replies: KITTY });
    send('\x1b[100;;100u\x1b[<0;2;2M\x1b[O\x1b[100;1:3u');
    expect(events.slice(2)).toMatchObject([
      { type: 'release', key: 'd' },
      { action: 'release', button: 'mouse-left' },
      { type: 'focus', focused: false },
    ]);
  });
});
