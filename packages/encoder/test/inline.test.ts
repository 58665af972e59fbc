import { Screen } from '@ttycade/encoder';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';

const [COLUMNS, ROWS] = [8, 3];
const stroke = fc.record({
  column: fc.nat(COLUMNS - 1),
  row: fc.nat(ROWS - 1),
  text: fc.constantFrom('a', ' ', '漢', '⚠️', 'a whole row'),
  color: fc.constantFrom('red', 'navy', 'ansi-green'),
});
const frames = fc.array(fc.record({ strokes: fc.array(stroke, { maxLength: 4 }), logs: fc.boolean() }), {
  minLength: 1,
});

function history({ terminal }) {
  const buffer = terminal.buffer.active;
  return Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row).translateToString().trimEnd());
}

test('an inline screen shows what a whole one does, under all that was printed, wherever the cursor was', async () => {
  const check = async (before, spare, all) => {
    const [inline, whole] = [true, false].map((inline) => new Screen({ columns: COLUMNS, rows: ROWS, inline }));
    const [terminal, model] = [new Emulator(COLUMNS + spare, 6), new Emulator(COLUMNS + spare, ROWS)];
    const printed = [];
    const log = () => terminal.write(`line ${printed.push(`line ${printed.length}`) - 1}\r\n`);
    while (printed.length < before) await log();
    for (const { strokes, logs } of all) {
      if (logs) await terminal.write(inline.erase()).then(log);
      for (const screen of [inline, whole]) {
        for (const { column, row, text, color } of strokes) screen.text(column, row, text, { background: color });
      }
      whole.invalidate();
      await Promise.all([terminal.write(inline.flush()), model.write(whole.flush())]);
      const { cursorX, cursorY, baseY } = terminal.terminal.buffer.active;
      expect([cursorX, baseY + cursorY]).toEqual([0, printed.length]);
      expect(history(terminal).slice(0, printed.length)).toEqual(printed);
      const cells = (from, top) =>
        Array.from({ length: COLUMNS * ROWS }, (_, at) => from.cell(at % COLUMNS, top + Math.floor(at / COLUMNS))).map(
          ({ text, background }) => [text, background],
        );
      expect(cells(terminal, cursorY)).toEqual(cells(model, 0));
      expect(inline.flush()).toHaveLength(0);
    }
  };
  await fc.assert(fc.asyncProperty(fc.nat(7), fc.nat(1), frames, check), { numRuns: 30 });
});

test.each([
  [4, 6],
  [20, 6],
  [8, 2],
  [3, 12],
])(
  'after a resize to %ix%i a new screen takes the place of the old, and ends as plain lines',
  async (columns, rows) => {
    for (const before of [0, 1, 9]) {
      const terminal = new Emulator(8, 6);
      const filled = (columns, rows, fill) => {
        const screen = new Screen({ columns, rows, inline: true });
        screen.box({ column: 0, row: 0, columns, rows }, { border: 'none', fill: [fill] });
        return screen;
      };
      await terminal.write('$\r\n'.repeat(before));
      await terminal.write(filled(8, 3, 'o').flush());
      terminal.resize(columns, rows);
      const screen = filled(columns, 2, 'n');
      await terminal.write(screen.flush());
      await terminal.write(screen.finish());
      await terminal.write('$');
      terminal.resize(40, 12);
      expect(history(terminal).join('\n').trimEnd()).toBe(
        `${'$\n'.repeat(before)}${`${'n'.repeat(columns)}\n`.repeat(2)}$`,
      );
    }
  },
);

test.each(['erase', 'finish'])('only an inline screen has %s', (method) => {
  expect(() => new Screen({ columns: 1, rows: 1 })[method]()).toThrow('inline: true');
});
