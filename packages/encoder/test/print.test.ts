import { renderToString, Screen } from '@ttycade/encoder';
import { art, Bitmap, COLOR_DEPTHS, hsl, textArt } from '@ttycade/graphics';
import { MODES } from '@ttycade/render';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { colorsOf } from './dots.ts';

const ARROW = art(['#..', '##.', '#.#'], { '#': 'red' });

async function printed(text, columns, rows) {
  const terminal = new Emulator(columns, rows);
  await terminal.write(text.replaceAll('\n', '\r\n'));
  return terminal;
}

test.each(MODES.flatMap((mode) => COLOR_DEPTHS.map((color) => [mode, color])))(
  'a string looks as a screen does: %s, %s',
  async (mode, color) => {
    const screen = new Screen({ columns: 6, rows: 3, mode, color });
    const image = screen.pixels.map((_, x, y) => [hsl(x * 40 + y * 9, 1, 0.5), 'transparent', 'ansi-red'][(x * y) % 3]);
    screen.pixels.blit(image, 0, 0);
    const live = new Emulator(6, 3);
    await live.write(screen.flush());
    const terminal = await printed(`${renderToString(image, { mode, color })}!`, 7, 3);
    const look = (cell) => (mode === 'ascii' && color === 'none' ? cell.text : colorsOf(cell, mode));
    const all = (from) => Array.from({ length: 18 }, (_, at) => look(from.cell(at % 6, Math.floor(at / 6))));
    expect(all(terminal)).toEqual(all(live));
    expect(terminal.cell(6, 2)).toMatchObject({ text: '!', color: 'default', background: 'default' });
  },
);

test('a bitmap that ends within a cell is padded, and no colour means no escape codes', () => {
  expect(renderToString(ARROW, { color: 'none' })).toBe('█▄ \n▀ ▀');
  expect(renderToString(new Bitmap(0, 0))).toBe('');
});

test('dark art shows against a light background', () => {
  const dark = art(['#.'], { '#': 'black' });
  expect(renderToString(dark, { color: 'none', background: 'white' })).toBe('▀ ');
  expect(renderToString(dark, { color: 'none', background: 'white', mode: { off: '.', on: '#' } })).toBe('#.');
});

test.each([
  { off: '  ', on: '██' },
  { off: '⬛', on: '👩‍🚀' },
  { off: '.', on: '🧱' },
])('every dot pattern round-trips in the custom mode %o', async (mode) => {
  const isOn = (x, y) => ((y >> x) & 1) === 1;
  const image = new Bitmap(4, 16).map((_, x, y) => (isOn(x, y) ? 'gold' : 'transparent'));
  const terminal = await printed(renderToString(image, { mode, background: 'navy' }), 8, 16);
  for (let at = 0; at < 64; at++) {
    const [x, y] = [at % 4, at >> 2];
    const { text, color, background } = terminal.cell(x * 2, y);
    expect((text + terminal.cell(x * 2 + 1, y).text).trimEnd()).toBe((isOn(x, y) ? mode.on : mode.off).trimEnd());
    expect([color, background]).toEqual([isOn(x, y) ? '#ffd700' : 'default', '#000080']);
  }
});

test('a custom mode cannot carry control codes', () => {
  expect(renderToString(ARROW, { mode: { off: '\n', on: '\x1bc' }, color: 'none' })).toBe('c  \ncc \nc c');
});

const STYLED = [
  { text: ['a漢', { text: '👩‍🚀', underline: true }], color: 'gold', bold: true },
  ' 7\n',
  { text: 'b ', background: 'white' },
];

test.each(['truecolor', '256', '16'])('text, cells and a screen print as a screen shows them: %s', async (color) => {
  const screen = new Screen({ columns: 7, rows: 2, color });
  screen.text(0, 0, STYLED);
  const live = new Emulator(7, 2);
  await live.write(screen.flush());
  // A space shows no text colour.
  const look = ({ color, ...cell }) => (cell.text === ' ' ? cell : { color, ...cell });
  const all = (from) => Array.from({ length: 14 }, (_, at) => look(from.cell(at % 7, Math.floor(at / 7))));
  for (const thing of [STYLED, screen.clone(), screen]) {
    expect(all(await printed(renderToString(thing, { color }), 7, 2))).toEqual(all(live));
  }
});

test('with no colour, text has no escape codes at all, and is whole however long', () => {
  expect(renderToString([STYLED, '\x1b[2J'], { color: 'none' })).toBe('a漢👩‍🚀 7\nb [2J');
  expect(renderToString(textArt(['a b'], { reverse: true }), { color: 'none' })).toBe('a b');
  const long = `${'é漢'.repeat(9000)}${'\n'.repeat(2000)}`;
  expect(renderToString({ text: long, bold: true }, { color: 'none' })).toBe(long);
});

test('a screen prints its pixels behind its text, in its own mode or another', () => {
  const screen = new Screen({ columns: 5, rows: 1, mode: 'braille' });
  screen.pixels.fillRect(0, 0, 2, 4, 'white');
  screen.text(2, 0, 'a b');
  expect(renderToString(screen, { color: 'none', brailleBlank: true })).toBe('⣿\u2800a b');
  expect(renderToString(screen, { color: 'none', mode: 'half-block' })).toBe('█ a b');
});

test("an author's display gets each block of pixels, padded, and may give colours but no control codes", async () => {
  const count = (pixels) => pixels.words.filter(Boolean).length;
  expect(renderToString(ARROW, { mode: { width: 2, height: 2, cell: count } })).toBe('30\n11');
  const cell = (pixels) => ({ text: '\x07●\n', color: pixels.get(0, 0) });
  const terminal = await printed(renderToString(ARROW, { mode: { width: 1, height: 1, cell } }), 4, 3);
  expect([terminal.text(), terminal.cell(2, 2).color]).toEqual(['●\n●●\n● ●', '#ff0000']);
});

test.each([
  [() => renderToString(ARROW, { mode: 'braile' }), '"braille"'],
  [() => renderToString(ARROW, { mode: { on: '#' } }), 'two strings'],
  [() => renderToString(ARROW, { color: 'red' }), 'colour depth'],
  [() => renderToString(undefined), 'Only a Bitmap, Cells or text'],
  [() => renderToString({ frames: [] }), 'Only a Bitmap, Cells or text'],
  [() => renderToString(Promise.resolve(ARROW)), 'Add await'],
  [() => renderToString({ text: 'a', colour: 'red' }), '"color"'],
  [() => renderToString(ARROW, { mode: { width: 0, height: 1, cell: () => '#' } }), 'whole pixels'],
  [() => renderToString(ARROW, { mode: { width: 1, height: 1, cell() {} } }), 'for the pixels at 0, 0'],
  [() => renderToString(new Screen({ columns: 1, rows: 1 }), { mode: { off: '.', on: '#' } }), 'screen.pixels'],
  [() => renderToString(new Bitmap(1001, 1), { mode: { off: '', on: '##' } }), 'limit is 2000x1000'],
  [() => new Screen({ columns: 1, rows: 1, mode: { off: '.', on: '#' } }), 'renderToString() only'],
])('refuses bad input: %#', (action, message) => {
  expect(action).toThrow(message);
});

test.each(['e\u0301', '👩‍👩‍👧', '\u{1f1eb}\u{1f1f7}'])('a long line keeps %s whole wherever it stands', (letter) => {
  const text = `${'x'.repeat(3999)}${letter} end`;
  expect(renderToString(text, { color: 'none' })).toBe(text);
});

test('a second text in place of the options is refused with the fix', () => {
  expect(() => renderToString('a', 'b' as never)).toThrow('in an array');
});
