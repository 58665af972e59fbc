import { Screen } from '@ttycade/encoder';
import { hsl, rgb } from '@ttycade/graphics';
import { MODES } from '@ttycade/render';
import { describe, expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';

const decode = (bytes) => new TextDecoder().decode(bytes);

function setUp(columns, rows, options = {}, terminalOptions = {}) {
  const screen = new Screen({ columns, rows, ...options });
  const terminal = new Emulator(columns, rows, terminalOptions);
  return { screen, terminal, show: () => terminal.write(screen.flush()) };
}

describe('flush', () => {
  test('is one synchronized update, and empty when the same picture is drawn again', () => {
    const { screen } = setUp(10, 3);
    screen.clear('navy');
    expect(decode(screen.flush())).toMatch(/^\x1b\[\?2026h[^?]*\x1b\[\?2026l$/);
    screen.clear('navy');
    expect(screen.flush()).toHaveLength(0);
  });

  test('sees direct writes to the data, reuses colours and moves relatively', () => {
    const { screen } = setUp(300, 2);
    screen.clear(0x000009);
    screen.flush();
    screen.pixels.data.set([1, 2, 3, 255], 2 * 4);
    screen.pixels.data.set([1, 2, 3, 255], (300 + 290) * 4);
    expect(decode(screen.flush()).slice(8, -8)).toBe('\x1b[1;3H\x1b[38;2;0;0;9;48;2;1;2;3m▄\x1b[287C▀\x1b[m');
  });

  test('leaves earlier results alone', () => {
    const { screen } = setUp(10, 3);
    screen.clear('red');
    const first = screen.flush();
    const before = decode(first);
    screen.clear('blue');
    screen.flush();
    expect(decode(first)).toBe(before);
  });

  test('repaints everything after invalidate', async () => {
    const { screen, terminal, show } = setUp(6, 2);
    screen.text(0, 0, 'ok');
    await show();
    await terminal.write('\x1b[H\x1b[41mdamage\r\nhere');
    screen.invalidate();
    await show();
    expect(terminal.text()).toBe('ok\n');
    expect(terminal.cell(5, 1).background).toBe('default');
  });

  test.each([
    [0, 0],
    [0, 5],
    [1, 1],
    [400, 200],
  ])('fills %ix%i with spaces, and the last cell scrolls nothing', async (columns, rows) => {
    const screen = new Screen({ columns, rows });
    screen.clear('#102030');
    if (columns === 0) return expect(screen.flush()).toHaveLength(0);
    const terminal = new Emulator(columns, rows);
    await terminal.write(screen.flush());
    expect(terminal.scrolled).toBe(0);
    expect(terminal.text().trim()).toBe('');
    expect(terminal.cell(columns - 1, rows - 1).background).toBe('#102030');
  });

  test.each(MODES)('sends no colour at depth none: %s', (mode) => {
    const { screen } = setUp(8, 2, { mode, color: 'none' });
    screen.pixels.fillRect(0, 0, 5, 3, 'ansi-red');
    screen.text(0, 1, 'hi', { color: 'red' });
    expect(decode(screen.flush())).not.toMatch(/\dm/);
  });
});

describe('fewer colours', () => {
  async function reduced(color, colors) {
    const { screen, terminal, show } = setUp(colors.length, 1, { color });
    for (const [x, each] of colors.entries()) screen.pixels.fillRect(x, 0, 1, 2, each);
    await show();
    return colors.map((_, x) => terminal.cell(x, 0).background);
  }

  test('two near darks stay two colours at 256', async () => {
    expect(new Set(await reduced('256', ['#191724', '#26233a'])).size).toBe(2);
  });

  test('at 16, pastels keep their hue and dark backgrounds are black', async () => {
    const pastels = [0, 120, 180, 300].map((hue) => hsl(hue, 0.7, 0.7));
    expect((await reduced('16', pastels)).map((index) => index % 8)).toEqual([1, 2, 6, 5]);
    expect(await reduced('16', ['#191724', '#26233a', 'gray'])).toEqual([0, 0, 8]);
  });
});

describe('text', () => {
  test('aligns each line', () => {
    const { screen } = setUp(7, 4);
    screen.text(7 / 2, 0, 'abc\r\n漢字x', { align: 'center' });
    screen.text(7, 2, 'end', { align: 'right' });
    screen.text(-1, 3.9, 'clipped\ttext');
    screen.text(Number.NaN, 0, 'nowhere');
    expect(screen.lines()).toEqual(['  abc  ', ' 漢字x ', '    end', 'lipped ']);
  });

  test('takes the colour of the pixels under it, and stays readable there', async () => {
    const { screen, terminal, show } = setUp(3, 1, { mode: 'braille' });
    screen.pixels.fillRect(0, 0, 2, 4, '#ffffcc');
    screen.pixels.fillRect(2, 1, 2, 3, '#000044');
    screen.text(0, 0, 'abc');
    await show();
    expect([0, 1, 2].map((x) => terminal.cell(x, 0))).toMatchObject([
      { color: '#000000', background: '#ffffcc' },
      { color: '#ffffff', background: '#000044' },
      { color: 'default', background: 'default' },
    ]);
  });

  test('fades by blending, and is gone when transparent', async () => {
    const { screen, terminal, show } = setUp(2, 1);
    screen.clear(0x000000);
    screen.text(0, 0, 'a', { color: rgb(200, 0, 0, 0.5) });
    screen.text(1, 0, 'b', { color: 'transparent' });
    await show();
    expect(terminal.lines()).toEqual(['a ']);
    expect(terminal.cell(0, 0).color).toBe('#640000');
  });

  test('keeps a highlight with no colour', async () => {
    const { screen, terminal, show } = setUp(4, 1, { color: 'none' });
    screen.text(0, 0, 'Play', { color: 'black', background: 'gold' });
    await show();
    expect(terminal.cell(0, 0).attributes).toEqual(['reverse']);
  });

  test('sends no control code of its own', async () => {
    const { screen, terminal, show } = setUp(20, 1);
    screen.text(0, 0, '\x1b]0;x\x07\x1b[2J\x9b1m\u202e\x00\x7f\ud800\u2028!');
    await show();
    expect(terminal.text()).toBe(']0;x[2J1m!');
  });

  test('cuts a pile of marks down to its letter', () => {
    const { screen } = setUp(2, 1);
    screen.text(0, 0, `a${'\u0301'.repeat(500)}b`);
    expect(screen.lines()).toEqual(['ab']);
  });

  test('leaves no half of a wide character behind', async () => {
    const { screen, terminal, show } = setUp(4, 1);
    screen.text(0, 0, '漢z', { background: 'red' });
    await show();
    screen.clear();
    screen.text(0, 0, 'a');
    screen.text(2, 0, 'z', { background: 'red' });
    await show();
    expect(terminal.lines()).toEqual(['a z ']);
    expect(terminal.cell(1, 0).background).toBe('default');
  });

  describe.each([true, false])('where the terminal measures by grapheme: %s', (graphemes) => {
    test.each(['⚠️', '😀', '👨‍👩‍👧‍👦', '🇳🇴'])('%s moves and damages nothing around it', async (emoji) => {
      const { screen, terminal, show } = setUp(10, 2, {}, { graphemes });
      screen.text(0, 0, 'xx goxxxxx\nyyyyyyyyyy');
      await show();
      screen.text(0, 0, `${emoji} go`);
      screen.text(8, 0, emoji);
      screen.text(8, 1, emoji);
      await show();
      const texts = (row, from, to) => Array.from({ length: to - from }, (_, x) => terminal.cell(from + x, row).text);
      expect(texts(0, 0, 2)).not.toContain('x');
      expect(texts(0, 2, 8).join('')).toBe(' goxxx');
      expect(texts(1, 0, 8).join('')).toBe('yyyyyyyy');
      expect(terminal.scrolled).toBe(0);
      expect(terminal.modes.wraparoundMode).toBe(true);
    });
  });
});

test.each([
  [{ columns: 2001, rows: 1 }, 'The limit is 2000x1000'],
  [{ columns: 1.5, rows: 1 }, 'whole numbers'],
  [{ columns: 1, rows: 1, mode: 'braile' }, 'Did you mean "braille"'],
  [{ columns: 1, rows: 1, color: 'true' }, 'Did you mean "truecolor"'],
  [{ columns: 1, rows: 1, colour: '16' }, 'Did you mean "color"'],
])('a screen of %o is refused', (options, message) => {
  expect(() => new Screen(options)).toThrow(message);
});

test.each([
  [{ backgound: 'red' }, 'Did you mean "background"'],
  [{ align: 'centre' }, 'Did you mean "center"'],
])('a text style of %o is refused', (style, message) => {
  expect(() => new Screen({ columns: 1, rows: 1 }).text(0, 0, 'a', style)).toThrow(message);
});
