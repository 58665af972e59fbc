import { cellSize, MODES, rgb, Screen } from '@ttycade/render';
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
    for (let pattern = 0; pattern < 2 ** dots; pattern++) {
      const wanted = Array.from({ length: dots }, (_, dot) => (pattern & (1 << dot) ? on : off));
      expect(colorsOf(terminal.cell(pattern, 0), mode)).toEqual(wanted);
    }
  },
);

test('a cell of many colours gets the mean of each of its two groups', async () => {
  const screen = new Screen({ columns: 1, rows: 1, mode: 'quadrant' });
  paintCell(screen, 0, 0, (dot) => [0xf00000, 0x0000e0, 0x0020f0, 0xe01000][dot]);
  expect(colorsOf((await shown(screen)).cell(0, 0), 'quadrant')).toEqual(['#e80800', '#0010e8', '#0010e8', '#e80800']);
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
