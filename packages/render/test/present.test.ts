import { Screen } from '@ttycade/encoder';
import { art } from '@ttycade/graphics';
import { cellSize, MODES, present, Surface } from '@ttycade/render';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';

function game() {
  const surface = new Surface({ columns: 4, rows: 2 });
  surface.clear('navy');
  surface.pixels.blit(art(['#.#.', '.##.'], { '#': 'white' }), 0, 0);
  surface.text(0, 1, '漢漢');
  return surface;
}

test('centres pixels and text inside a border, over whatever was there', async () => {
  const screen = new Screen({ columns: 9, rows: 4 });
  screen.clear('red');
  screen.text(0, 0, 'old');
  expect(present(game(), screen, { border: 'lime' })).toEqual({ column: 2, row: 1 });
  expect(screen.lines()).toEqual([' ┌────┐  ', ' │▀▄█ │  ', ' │漢漢│  ', ' └────┘  ']);
  const terminal = new Emulator(9, 4);
  await terminal.write(screen.flush());
  expect(terminal.cell(1, 0)).toMatchObject({ color: '#00ff00', background: 'default' });
  expect(terminal.cell(5, 1).background).toBe('#000080');
});

test('leaves the border out when there is no room, and clips what does not fit', () => {
  const low = new Screen({ columns: 6, rows: 3 });
  present(game(), low, { border: true });
  expect(low.lines()).toEqual([' ▀▄█  ', ' 漢漢 ', '      ']);
  const narrow = new Screen({ columns: 2, rows: 2 });
  expect(present(game(), narrow)).toEqual({ column: -1, row: 0 });
  expect(narrow.lines()).toEqual(['▄█', '  ']);
  expect(() => present(game(), new Screen({ columns: 0, rows: 0 }), { border: true })).not.toThrow();
});

test.each([
  ['braille', '┌────┐', '│⠛⣤⣿ │'],
  ['ascii', '+----+', '|"o# |'],
  ['quadrant', '┌────┐', '│▀▄█ │'],
  ['octant', '┌────┐', '│▀▄█ │'],
])('shows a half-block game in %s', (mode, ...rows) => {
  const screen = new Screen({ columns: 6, rows: 4, mode });
  present(game(), screen, { border: true });
  expect(screen.lines().slice(0, 2)).toEqual(rows);
});

test.each(MODES.flatMap((from) => MODES.map((to) => [from, to])))('loses no lone pixel from %s to %s', (from, to) => {
  const { width, height } = cellSize(from);
  const surface = new Surface({ columns: 3, rows: 3, mode: from });
  const screen = new Screen({ columns: 3, rows: 3, mode: to });
  for (let dot = 0; dot < width * height; dot++) {
    surface.clear('white');
    surface.pixels.set(width + (dot % width), height + Math.floor(dot / width), 'black');
    present(surface, screen);
    expect(screen.lines().join('|')).toMatch(/^ {3}\| \S \| {3}$/u);
  }
});
