import { Screen } from '@ttycade/encoder';
import { cellSize, MODES, present, Surface } from '@ttycade/render';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { colorsOf, dotsOf, paintCell } from './dots.ts';

const COLUMNS = 9;
const ROWS = 3;
const COMMON = { transparent: 'default', 'ansi-red': 1, 'ansi-bright-blue': 12 };
/** Colours that each depth has exactly, and how the terminal reports them. */
const PALETTES = {
  truecolor: { ...COMMON, '#000000': '#000000', '#ffffff': '#ffffff', '#0a64c8': '#0a64c8', '#010203': '#010203' },
  256: { ...COMMON, '#000000': 16, '#ffffff': 231, '#5f87af': 67, '#1c1c1c': 234 },
  16: { ...COMMON, '#000000': 0, '#ffffff': 15, '#00cd00': 2, '#ff00ff': 13 },
};
const WIDTHS = { a: 1, Z: 1, ' ': 1, é: 1, 'e\u0301': 1, '─': 1, '→': 1, 漢: 2, '😀': 2, '⚠️': 2, '👨‍👩‍👧': 2 };
const ATTRIBUTES = ['blink', 'bold', 'dim', 'italic', 'reverse', 'strike', 'underline'];

function framesOf(palette) {
  const color = fc.constantFrom(...Object.keys(palette));
  const opaque = fc.constantFrom(...Object.keys(palette).slice(1));
  const row = fc.nat(ROWS - 1);
  const paint = fc.record({
    column: fc.nat(COLUMNS - 1),
    row,
    run: fc.nat(4),
    on: color,
    off: color,
    // In braille, two upright lines side by side are both dots, in one colour.
    pattern: fc.nat(255).filter((pattern) => pattern !== 0x55 && pattern !== 0xaa),
  });
  const write = fc.record({
    column: fc.integer({ min: -3, max: COLUMNS }),
    row,
    graphemes: fc.array(fc.constantFrom(...Object.keys(WIDTHS)), { maxLength: 6 }),
    color: opaque,
    background: opaque,
    attributes: fc.subarray(ATTRIBUTES),
  });
  const frame = fc.record({
    clear: fc.oneof(fc.constant(undefined), color),
    paints: fc.array(paint, { maxLength: 6 }),
    writes: fc.array(write, { maxLength: 4 }),
  });
  return fc.array(frame, { minLength: 2, maxLength: 6 });
}

/** The naive model: a list of whole graphemes for each row, from which any that is cut leaves spaces behind. */
function place(row, column, item) {
  const overlapped = row.filter((old) => old.column < column + item.width && column < old.column + old.width);
  const remains = overlapped.flatMap((old) =>
    Array.from({ length: old.width }, (_, at) => ({ ...old, column: old.column + at, width: 1, text: ' ' })),
  );
  const kept = [...row.filter((old) => !overlapped.includes(old)), ...remains];
  return [...kept.filter((old) => old.column < column || old.column >= column + item.width), { ...item, column }];
}

function draw(screen, model, { clear, paints, writes }) {
  if (clear) {
    screen.clear(clear);
    model.pixels.fill(() => clear);
    model.text.fill([]);
  }
  for (const { column, row, run, on, off, pattern } of paints) {
    const colorOf = (dot) => (pattern & (1 << dot) ? on : off);
    for (let x = column; x <= Math.min(column + run, COLUMNS - 1); x++) {
      paintCell(screen, x, row, colorOf);
      model.pixels[row * COLUMNS + x] = colorOf;
    }
  }
  for (const { column, row, graphemes, color, background, attributes } of writes) {
    const flags = Object.fromEntries(attributes.map((name) => [name, true]));
    screen.text(column, row, graphemes.join(''), { color, background, ...flags });
    let x = column;
    for (const text of graphemes) {
      const under = model.text[row].find((old) => old.column <= x && x < old.column + old.width);
      const item = { text, width: WIDTHS[text], color, background: background ?? under?.background, attributes };
      model.text[row] = place(model.text[row], x, item);
      x += WIDTHS[text];
    }
  }
}

function compare(terminal, model, mode, palette, seamless) {
  const { width, height } = cellSize(mode);
  const shown = [];
  const wanted = [];
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const cell = terminal.cell(column, row);
      const item = model.text[row].find((old) => old.column <= column && column < old.column + old.width);
      if (item) {
        const cut = item.column < 0 || item.column + item.width > COLUMNS;
        const text = cut ? ' ' : item.column === column ? item.text : '';
        const color = text === ' ' && item.attributes.length === 0 ? cell.color : palette[item.color];
        shown.push(cell);
        wanted.push({ text, color, background: palette[item.background], attributes: item.attributes });
      } else {
        const colorOf = model.pixels[row * COLUMNS + column];
        if (seamless && mode === 'half-block') expect(' ▄').toContain(cell.text);
        shown.push([colorsOf(cell, mode), cell.attributes.filter((name) => !seamless || name !== 'reverse')]);
        wanted.push([Array.from({ length: width * height }, (_, dot) => palette[colorOf(dot)]), []]);
      }
    }
  }
  expect(shown).toEqual(wanted);
  expect(terminal.scrolled).toBe(0);
}

test.each(MODES.flatMap((mode) => Object.keys(PALETTES).map((color) => [mode, color])))(
  'random frames and text give exactly the picture after every flush: %s, %s',
  async (mode, color) => {
    const property = fc.asyncProperty(framesOf(PALETTES[color]), fc.boolean(), async (frames, seamless) => {
      const screen = new Screen({ columns: COLUMNS, rows: ROWS, mode, color, seamless });
      const terminal = new Emulator(COLUMNS, ROWS);
      const model = { pixels: Array(COLUMNS * ROWS).fill(() => 'transparent'), text: Array(ROWS).fill([]) };
      await terminal.write('\x1b[1;45mleft over');
      for (const frame of frames) {
        draw(screen, model, frame);
        await terminal.write(screen.flush());
        compare(terminal, model, mode, PALETTES[color], seamless);
        expect(screen.flush()).toHaveLength(0);
      }
    });
    await fc.assert(property, { seed: 2 + MODES.indexOf(mode), numRuns: color === 'truecolor' ? 40 : 10 });
  },
);

test.each(MODES)(
  'with no colour, the terminal shows lines() after every change to a half-block game: %s',
  async (mode) => {
    const dab = fc.tuple(fc.nat(2), fc.nat(ROWS * 2 - 1), fc.constantFrom('white', 'black', 'skyblue'));
    const property = fc.asyncProperty(fc.array(dab, { minLength: 10 }), fc.boolean(), async (dabs, seamless) => {
      const size = { columns: 3, rows: ROWS };
      const game = new Surface(size);
      const screen = new Screen({ ...size, mode, color: 'none', seamless });
      const terminal = new Emulator(3, ROWS);
      game.clear('skyblue');
      for (const [x, y, color] of dabs) {
        game.pixels.set(x, y, color);
        present(game, screen);
        await terminal.write(screen.flush());
        if (mode === 'ascii' || !seamless) expect(terminal.lines()).toEqual(screen.lines());
        else {
          const lit = (x, row) => colorsOf(terminal.cell(x, row), mode).map((shown) => shown === 'text');
          const lines = screen.lines().map((line) => [...line]);
          expect(lines.map((line, row) => line.map((_, x) => lit(x, row)))).toEqual(
            lines.map((line) => line.map((glyph) => dotsOf(glyph, mode))),
          );
        }
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 8 });
  },
);
