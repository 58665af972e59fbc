import { Bitmap, Cells, renderToString, Screen, shape, textArt } from 'ttycade';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';

/** A narrow grapheme of three code points, another for each number. */
const odd = (n) => String.fromCodePoint(97 + (n % 26), 0x300 + (Math.floor(n / 26) % 64), 0x300 + Math.floor(n / 1664));
const run = (first, length) => Array.from({ length }, (_, at) => odd(first + at)).join('');

test('a grid that keeps 70,000 different graphemes spoils neither itself nor another', () => {
  const [hoard, other] = [new Cells(100, 700), new Cells(4, 1)];
  const rows = Array.from({ length: 700 }, (_, row) => run(row * 100, 100));
  hoard.text(0, 0, rows.join('\n'));
  other.text(0, 0, '🇫🇷🇳🇴');
  expect(other.lines()).toEqual(['🇫🇷🇳🇴']);
  expect(hoard.lines()).toEqual(rows);
  // Written in the opposite order, graphemes whose hashes collide get each other's codes.
  expect(hoard.flipped('vertical').flipped('vertical').clone().lines()).toEqual(rows);
});

test('graphemes that come and go leave those that stay, on the terminal too', async () => {
  const [screen, terminal] = [new Screen({ columns: 60, rows: 2 }), new Emulator(60, 2)];
  screen.text(0, 0, run(0, 50));
  for (let frame = 1; frame < 50; frame++) {
    screen.text(0, 1, run(frame * 50, 50));
    await terminal.write(screen.flush());
    expect(terminal.lines().map((line) => line.trimEnd())).toEqual([run(0, 50), run(frame * 50, 50)]);
  }
});

test('every way of drawing keeps a grapheme whole', () => {
  const [one, two] = ['e\u0301', 'e\u0302'];
  const cells = new Cells(5, 1);
  cells.set(0, 0, { text: one });
  cells.draw(shape.line({ x: 1, y: 0 }, { x: 1, y: 0 }), two);
  cells.box({ column: 2, row: 0, columns: 1, rows: 1 }, { border: 'none', fill: [one] });
  cells.blit(textArt(one + two, {}, { [two]: { bold: true } }), 3, 0);
  expect(cells.rotated().lines()).toEqual([one, two, one, one, two]);
  expect([cells.get(3, 0), cells.get(4, 0)]).toEqual([{ text: one }, { text: two, bold: true }]);
  const dot = new Bitmap(1, 1).map(() => 'white');
  expect(renderToString(dot, { mode: { on: one, off: '' }, color: 'none' })).toBe(one);
});

test('grids are equal by what they hold now', () => {
  const reused = textArt('e\u0301');
  expect(reused).not.toEqual(textArt('e\u0302'));
  reused.set(0, 0, { text: 'a' });
  expect(reused).toEqual(textArt('a'));
});
