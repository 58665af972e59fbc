import fc from 'fast-check';
import { Bitmap, Screen, shape } from 'ttycade';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';

async function shown(columns, rows, background, draw) {
  const screen = new Screen({ columns, rows, mode: 'braille' });
  screen.clear(background);
  draw(screen);
  const terminal = new Emulator(columns, rows);
  await terminal.write(screen.flush());
  const cells = Array.from({ length: columns * rows }, (_, at) =>
    terminal.cell(at % columns, Math.floor(at / columns)),
  );
  return {
    lines: terminal.lines(),
    pixels: screen.pixels,
    cells,
    backgrounds: [...new Set(cells.map((cell) => cell.background))],
  };
}

test.each([
  ['#000000', '#000000'],
  ['#102030', '#102030'],
  ['transparent', 'default'],
])('lines that leave some of a cell %s never fill it, with text over them or not', async (background, seen) => {
  const [backdrop] = new Bitmap(1, 1).map(() => background).words;
  const point = fc.record({ x: fc.nat(11), y: fc.nat(11) });
  const line = fc.tuple(point, point, fc.constantFrom('#ffffff', '#ff0000', '#0000ff', '#008000'));
  for (const lines of fc.sample(fc.array(line, { minLength: 8, maxLength: 16 }), { numRuns: 15, seed: 1 })) {
    const { cells, pixels } = await shown(6, 3, background, (screen) => {
      for (const [from, to, color] of lines) screen.pixels.draw(shape.line(from, to), color);
      screen.text(0, 1, ['a b', { text: 'cd', color: 'white' }]);
    });
    const hasBackdrop = (_, at) =>
      pixels.crop({ x: (at % 6) * 2, y: Math.floor(at / 6) * 4, width: 2, height: 4 }).words.includes(backdrop);
    expect(new Set(cells.filter(hasBackdrop).map((cell) => cell.background))).toEqual(new Set([seen]));
  }
});

test('two lines in a cell keep all their dots, in the colour of the longer', async () => {
  const { lines, cells } = await shown(2, 1, 'black', ({ pixels }) => {
    pixels.fillRect(0, 0, 1, 4, 'red');
    pixels.set(1, 0, 'white');
    pixels.fillRect(2, 0, 1, 4, 'red');
    pixels.fillRect(3, 0, 1, 4, 'white');
  });
  expect(lines).toEqual(['⡏⣿']);
  expect(cells[0].color).toBe('#ff0000');
});

test('a mark on a filled shape keeps its form', async () => {
  const { lines, backgrounds } = await shown(2, 1, 'black', ({ pixels }) => {
    pixels.fill('green');
    pixels.fillRect(0, 0, 1, 3, 'white');
  });
  expect([lines, backgrounds]).toEqual([['⠇⣿'], ['#008000', '#000000']]);
});

test('black text on a filled button can be read', async () => {
  const { backgrounds } = await shown(2, 1, 'black', (screen) => {
    screen.pixels.fill('white');
    screen.text(0, 0, 'OK', { color: 'black' });
  });
  expect(backgrounds).toEqual(['#ffffff']);
});

test.each(['red', 'tomato', 'blue'])('a white line across a %s shape is never a white block', async (fill) => {
  const { backgrounds } = await shown(8, 4, 'black', (screen) => {
    screen.pixels.fill(fill);
    screen.pixels.draw(shape.line({ x: 0, y: 0 }, { x: 15, y: 13 }), 'white');
    screen.text(0, 1, 'a label');
  });
  expect(backgrounds).not.toContain('#ffffff');
});
