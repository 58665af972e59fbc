import { Session, Viewer } from '@ttycade/engine';
import { cellSize, MODES, place, Surface } from '@ttycade/render';
import { Cells, defineGame, dissolve, Filters, Panel, Position, TextSprite, textArt, ui } from 'ttycade';
import { expect, test } from 'vitest';

function magnified(columns, rows, scale, draw) {
  const surface = new Surface({ columns, rows });
  draw(surface);
  const screen = new Surface({ columns: columns * scale, rows: rows * scale });
  place(surface, screen, { magnify: true });
  return screen;
}

test.each(MODES)('in %s each pixel becomes a square, by the largest whole number that fits', (mode) => {
  const surface = new Surface({ columns: 4, rows: 2, mode });
  surface.pixels.words.set(surface.pixels.words.map((_, at) => 0xff000000 + at));
  const screen = new Surface({ columns: 21, rows: 7, mode });
  expect(place(surface, screen, { magnify: true })).toMatchObject({ column: 4, row: 0, columns: 12, rows: 6 });
  const { width, height, words } = surface.pixels;
  for (let y = 0; y < height * 3; y++) {
    for (let x = 0; x < width * 3; x++) {
      const shown = screen.pixels.words[y * screen.pixels.width + 4 * cellSize(mode).width + x];
      expect(shown).toBe(words[Math.floor(y / 3) * width + Math.floor(x / 3)]);
    }
  }
});

test('text keeps its size and its alignment, and words written letter by letter stay words', () => {
  const screen = magnified(12, 3, 2, (surface) => {
    surface.text(0, 0, 'a b');
    surface.text(12, 0, '漢字', { align: 'right' });
    surface.text(6, 1, 'Go  on', { align: 'center' });
    for (const [at, letter] of [...'a wave!'].entries()) surface.text(1 + at, 2, letter);
  });
  expect(screen.lines().filter((_, row) => row % 2 === 0)).toEqual([
    'a b                 漢字',
    '         Go  on         ',
    '  a wave!               ',
  ]);
});

test.each([
  ['thin', ['┌─────── Hi ───────┐', '│                  │', '│ ok               │', '└──────────────────┘']],
  ['ascii', ['+------- Hi -------+', '|                  |', '| ok               |', '+------------------+']],
])('a %s box stays whole, and covers what it covered', (border, [top, blank, text, bottom]) => {
  const screen = magnified(10, 3, 2, (surface) => {
    surface.text(0, 1, 'underneath');
    surface.box(
      { column: 0, row: 0, columns: 10, rows: 3 },
      { border, title: 'Hi', align: 'center', background: 'navy' },
    );
    surface.text(1, 1, 'ok');
  });
  expect(screen.lines()).toEqual([top, blank, text, blank, blank, bottom]);
  const backgrounds = Array.from({ length: 120 }, (_, at) => screen.get(at % 20, Math.floor(at / 20))?.background);
  expect(new Set(backgrounds).size).toBe(1);
});

function boxed(columns, rows, write = (_) => {}) {
  const cells = new Cells(columns, rows);
  cells.box({ column: 0, row: 0, columns, rows }, { border: 'ascii' });
  write(cells);
  return cells;
}

const doubled = (cells) => magnified(cells.columns, cells.rows, 2, (surface) => surface.blit(cells, 0, 0)).lines();

test('a flipped or turned box is magnified like one that was drawn that way', () => {
  const box = boxed(9, 4, (cells) => cells.text(1, 1, 'a漢'));
  const right = (row) => boxed(9, 4, (cells) => cells.text(8, row, '漢a', { align: 'right' }));
  expect(doubled(box.flipped('vertical'))).toEqual(doubled(boxed(9, 4, (cells) => cells.text(1, 2, 'a漢'))));
  expect(doubled(box.flipped('horizontal'))).toEqual(doubled(right(1)));
  expect(doubled(box.rotated(2))).toEqual(doubled(right(2)));
  for (const quarters of [1, 3]) expect(doubled(boxed(9, 4).rotated(quarters))).toEqual(doubled(boxed(4, 9)));
});

test('a box under a mask that hides nothing is magnified whole', () => {
  const cells = boxed(8, 3, (box) => box.text(1, 1, 'Hi'));
  const enter = ({ world }) =>
    world.spawn(Position(), TextSprite({ cells, anchorX: 0, anchorY: 0 }), Filters([dissolve(0)]));
  const game = defineGame({ name: 'masked', width: 8, height: 6, scenes: { only: { enter } } });
  const session = new Session(game, { seed: 1, releases: true, columns: 16, rows: 6 });
  session.tick([]);
  const screen = new Surface({ columns: 16, rows: 6 });
  place(session.draw(), screen, { magnify: true });
  expect(screen.lines()).toEqual(doubled(cells));
});

test('lines and bars that were written as text stretch', () => {
  const screen = magnified(5, 3, 2, (surface) => surface.text(0, 0, '┌───┐\n│a█▌│\n└───┘'));
  expect(screen.lines()).toEqual(['┌───────┐ ', '│       │ ', '│ a ███ │ ', '│   ███ │ ', '└───────┘ ', '          ']);
});

test.each([2, 3, 5])('at %i times, a click on any letter of a menu chooses that entry', (scale) => {
  for (const horizontal of [false, true]) {
    const chosen: string[] = [];
    const labels = ['Resume', 'Options', 'Quit'];
    const choices = Object.fromEntries(labels.map((label) => [label, () => void chosen.push(label)]));
    const enter = ({ world }) => void world.spawn(Panel({ items: [ui.menu(choices, { horizontal })] }));
    const game = defineGame({
      name: 'menu',
      width: 44,
      height: 14,
      magnify: true,
      mouse: true,
      scenes: { menu: { enter } },
    });
    const size = { columns: 44 * scale + 5, rows: 7 * scale + 3 };
    const screen = new Surface(size);
    let send = (_) => {};
    const listen = (onInput) => {
      send = onInput;
      return () => {};
    };
    const viewer = new Viewer(game, { busy: false, releases: true, listen, reset: () => screen, flush: () => true });
    viewer.listen(() => {});
    const session = new Session(game, { seed: 1, releases: true, ...size });
    session.tick([]);
    viewer.showIfDue(0, () => session.draw());
    const lines = screen.lines();
    const expected = labels.flatMap((label) => {
      const row = lines.findIndex((line) => line.includes(label));
      return [...label].map((_, at) => {
        const column = lines[row].indexOf(label) + at;
        for (const action of ['press', 'release']) send({ type: 'mouse', action, button: 'mouse-left', column, row });
        session.tick(viewer.pending.splice(0));
        return label;
      });
    });
    expect(chosen).toEqual(expected);
  }
});

test('a text field and a slider have no gaps', () => {
  const items = [ui.textField('Mail', { value: 'a.b@c d' }), ui.slider('Sound')];
  const enter = ({ world }) => void world.spawn(Panel({ items }));
  const game = defineGame({ name: 'form', width: 40, height: 8, scenes: { form: { enter } } });
  const session = new Session(game, { seed: 1, releases: true, columns: 40, rows: 4 });
  session.tick([]);
  const screen = new Surface({ columns: 120, rows: 12 });
  place(session.draw(), screen, { magnify: true });
  expect(screen.lines().join()).toMatch(/a\.b@c d.*●─/);
});

test('the mouse is on the cell beneath it, or on the letter that it points at', () => {
  const surface = new Surface({ columns: 10, rows: 2 });
  surface.text(0, 0, 'Yes No');
  const { cellAt } = place(surface, new Surface({ columns: 34, rows: 6 }), { magnify: true });
  expect(cellAt({ column: 31, row: 5 })).toEqual({ column: 9, row: 1 });
  expect(cellAt({ column: 1, row: 3 })).toEqual({ column: -1, row: 1 });
  expect(cellAt({ column: 6, row: 1 })).toEqual({ column: 4, row: 0 });
});

test('refuses to magnify a game that follows the terminal, or by a number', () => {
  const game = { name: 'big', width: 8, height: 8, magnify: true, scenes: { play: {} } };
  expect(() => defineGame({ ...game, grow: true })).toThrow('fixed size');
  expect(() => defineGame({ ...game, height: undefined })).toThrow('fixed size');
  expect(() => defineGame({ ...game, magnify: 2 })).toThrow('true or false');
});

test('the words of a text sprite stay together, and lone letters keep their places', () => {
  const screen = magnified(12, 4, 2, (surface) =>
    surface.blit(textArt(['Sir Bob, a 7', '- 漢字 ok', 'g o', '#. .#']), 0, 0),
  );
  const lines = screen.lines().filter((line) => line.trim() !== '');
  expect(lines[0]).toContain('Sir Bob, a');
  expect(lines.slice(1).map((line) => line.trim())).toEqual(['- 漢字 ok', 'g   o', '# .   . #']);
});
