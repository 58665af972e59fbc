import { renderToString, Screen } from '@ttycade/encoder';
import { channels, rgb } from '@ttycade/graphics';
import { cellSize, MODES } from '@ttycade/render';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { colorsOf, paintCell } from './dots.ts';

async function shown(screen) {
  const terminal = new Emulator(screen.columns, screen.rows);
  await terminal.write(screen.flush());
  return terminal;
}

const CASES = [
  ['truecolor', 'transparent', '#ffffff', 'default'],
  ['truecolor', '#000080', '#ffffff', '#000080'],
  ['none', 'black', 'text', 'default'],
];

test.each(MODES.flatMap((mode) => CASES.map((rest) => [mode, ...rest])))(
  'every dot pattern round-trips: %s, %s, on %s',
  async (mode, color, behind, on, off) => {
    const dots = cellSize(mode).width * cellSize(mode).height;
    const screen = new Screen({ columns: 2 ** dots, rows: 1, mode, color });
    for (let pattern = 0; pattern < 2 ** dots; pattern++) {
      paintCell(screen, pattern, 0, (dot) => (pattern & (1 << dot) ? 'white' : behind));
    }
    const terminal = await shown(screen);
    const printed = new Emulator(screen.columns, 1);
    await printed.write(renderToString(screen.pixels, { mode, color }));
    for (let pattern = 0; pattern < 2 ** dots; pattern++) {
      const wanted = Array.from({ length: dots }, (_, dot) => (pattern & (1 << dot) ? on : off));
      expect(colorsOf(terminal.cell(pattern, 0), mode)).toEqual(wanted);
      expect(colorsOf(printed.cell(pattern, 0), mode)).toEqual(wanted);
    }
  },
);

test('a cell of many colours gets the mean of each of its two groups', async () => {
  const screen = new Screen({ columns: 1, rows: 1, mode: 'quadrant' });
  paintCell(screen, 0, 0, (dot) => [0xf00000, 0x0000e0, 0x0020f0, 0xe01000][dot]);
  expect(colorsOf((await shown(screen)).cell(0, 0), 'quadrant')).toEqual(['#e80800', '#0010e8', '#0010e8', '#e80800']);
});

test.each(['quadrant', 'sextant', 'octant'])('in %s no other two colours fit a cell better', async (mode) => {
  const dots = cellSize(mode).width * cellSize(mode).height;
  const byte = fc.noBias(fc.nat(255));
  const cells = fc.sample(fc.array(fc.tuple(byte, byte, byte), { minLength: dots, maxLength: dots }), {
    numRuns: 40,
    seed: 4,
  });
  // Pixel art repeats its colours.
  cells.push(...cells.map((cell) => cell.map(([red]) => cell[red % 3])));
  // Smooth pictures have ramps, at any angle and more or less bent.
  for (const [[across, down, bend], base, ...noise] of cells.slice(0, 40)) {
    const place = (dot) => ((across - 128) * (dot % 2) + (down - 128) * (dot >> 1)) / 8;
    const wobble = (dot, c) => (noise[dot % noise.length][c] * (bend % 8)) / 100;
    const channel = (dot, c) => Math.round(128 + (place(dot) * base[c]) / 255 + wobble(dot, c));
    cells.push(Array.from({ length: dots }, (_, dot) => [0, 1, 2].map((c) => channel(dot, c))));
  }
  const screen = new Screen({ columns: cells.length, rows: 1, mode });
  for (const [column, cell] of cells.entries()) paintCell(screen, column, 0, (dot) => rgb(...cell[dot]));
  const terminal = await shown(screen);
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const error = (cell, colors) => sum(cell.flatMap((dot, at) => dot.map((value, c) => (value - colors[at][c]) ** 2)));
  const mean = (group) => [0, 1, 2].map((c) => sum(group.map((dot) => dot[c])) / group.length);
  for (const [column, cell] of cells.entries()) {
    const fit = (cut) => cell.map((_, a) => mean(cell.filter((_, b) => ((cut >> a) & 1) === ((cut >> b) & 1))));
    const least = Math.min(...Array.from({ length: 2 ** (dots - 1) }, (_, cut) => error(cell, fit(cut))));
    const seen = colorsOf(terminal.cell(column, 0), mode).map(channels);
    // Rounding the means costs up to a quarter for each channel of each dot.
    expect(
      error(
        cell,
        seen.map(({ red, green, blue }) => [red, green, blue]),
      ),
    ).toBeLessThanOrEqual(least + dots * 0.75);
  }
});

test('transparency survives in a cell of many colours', async () => {
  const screen = new Screen({ columns: 1, rows: 1, mode: 'quadrant' });
  paintCell(screen, 0, 0, (dot) => ['transparent', 0x300000, 0x003000, 0x000030][dot]);
  expect(colorsOf((await shown(screen)).cell(0, 0), 'quadrant')).toEqual(['default', '#101010', '#101010', '#101010']);
});

test('a translucent pixel with nothing under it is darkened', async () => {
  const screen = new Screen({ columns: 1, rows: 1 });
  screen.pixels.fill(rgb(200, 100, 0, 0.5));
  expect((await shown(screen)).cell(0, 0).background).toBe('#643200');
});

test.each(['braille', 'ascii'])('%s draws a shape in glyphs throughout, and the background as spaces', async (mode) => {
  const screen = new Screen({ columns: 2, rows: 1, mode });
  screen.clear('#ffffee');
  paintCell(screen, 0, 0, () => '#003300');
  const terminal = await shown(screen);
  expect(terminal.lines()).toEqual([mode === 'ascii' ? '# ' : '⣿ ']);
  expect(terminal.cell(0, 0)).toMatchObject({ color: '#003300', background: '#ffffee' });
});

test.each([
  ['#191724', '#26233a', 'gold'],
  ['skyblue', '#90d8f0', 'darkgreen'],
])(
  'with no colour, shapes stand out from a %s background and faint patterns do not',
  async (background, faint, shape) => {
    const screen = new Screen({ columns: 4, rows: 1, color: 'none' });
    screen.clear(background);
    screen.pixels.fillRect(0, 0, 1, 2, faint);
    screen.pixels.fillRect(1, 0, 2, 1, shape);
    screen.pixels.set(2, 1, shape);
    expect((await shown(screen)).lines()).toEqual([' ▀█ ']);
    expect(screen.lines()).toEqual([' ▀█ ']);
  },
);

test('colourless ASCII shades by brightness', () => {
  const screen = new Screen({ columns: 6, rows: 1, mode: 'ascii' });
  for (let x = 0; x < 6; x++) screen.pixels.fillRect(x, 0, 1, 2, 0x333333 * x);
  expect(screen.lines()).toEqual([' :+*%#']);
});

test('an empty braille cell can be U+2800', async () => {
  const screen = new Screen({ columns: 2, rows: 1, mode: 'braille', brailleBlank: true });
  screen.pixels.set(0, 0, 'red');
  expect((await shown(screen)).lines()).toEqual(['⠁\u2800']);
});
