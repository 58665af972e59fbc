import { readFileSync } from 'node:fs';
import { splitGraphemes } from '@ttycade/graphics';
import stringWidth from 'string-width';
import { Cells, fromAnsi, measureText, Screen, shape, textArt } from 'ttycade';
import { expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.ts';
import { Emulator } from '../../../test/support/emulator.ts';

function drawn(columns, rows, draw) {
  const cells = new Cells(columns, rows);
  draw(cells);
  return cells.lines();
}
const AREA = { column: 0, row: 0, columns: 5, rows: 3 };

test('art has transparent spaces, a legend and spans, and stamps keep the background beneath', () => {
  const ground = textArt(['....', '....'], { background: 'navy' });
  ground.blit(textArt(['a b', [{ text: '漢', italic: true }]], { color: 'red' }, { b: { bold: true } }), 1, 0);
  expect(ground.lines()).toEqual(['.a.b', '.漢.']);
  expect(ground.get(3, 0)).toEqual({ text: 'b', color: 0xff0000, background: 0x000080, bold: true });
  expect(ground.get(2, 1)).toMatchObject({ text: '漢', italic: true });
  ground.set(1, 1, undefined);
  ground.set(0, 0, { text: '@' });
  expect([ground.get(1, 1), ground.get(2, 1).text, ground.get(0, 0)]).toEqual([undefined, ' ', { text: '@' }]);
});

test('turning and mirroring turn the characters too', () => {
  const art = textArt(['┌─>', '│ a']);
  expect(art.rotated().lines()).toEqual(['─┐', ' │', 'av']);
  expect(art.rotated(-1).lines()).toEqual(art.rotated().rotated().rotated().lines());
  expect(art.flipped().lines()).toEqual(['<─┐', 'a │']);
  expect(art.flipped('vertical').lines()).toEqual(['│ a', '└─>']);
  expect(textArt('漢a').flipped().lines()).toEqual(['a漢']);
  expect(textArt(['🟥🟦', '🟩']).rotated().lines()).toEqual(['🟩🟥', '  🟦']);
});

test('shapes are drawn in any character', () => {
  expect(drawn(5, 3, (cells) => cells.draw(shape.circle({ x: 2, y: 1 }, 2, { aspect: 0.5 }), 'o'))).toEqual([
    ' ooo ',
    'o   o',
    ' ooo ',
  ]);
  expect(drawn(5, 1, (cells) => cells.draw(shape.line({ x: -9, y: 0 }, { x: 99, y: 0 }), '漢'))).toEqual(['漢漢 ']);
});

test.each([
  [{}, ['┌───┐', '│   │', '└───┘']],
  [{ border: 'thick', fill: 'solid' }, ['┏━━━┓', '┃███┃', '┗━━━┛']],
  [{ border: 'double', fill: 'grid' }, ['╔═══╗', '║┼┼┼║', '╚═══╝']],
  [{ border: 'rounded', fill: 'none' }, ['╭───╮', '│xx │', '╰───╯']],
  [{ border: 'ascii', fill: 'lines' }, ['+---+', '|───|', '+---+']],
  [{ border: ['123', '4 5', '678'], fill: ['漢'] }, ['12223', '4漢 5', '67778']],
  [{ border: 'none', fill: ['ab', 'c'] }, ['ababa', 'ccccc', 'ababa']],
])('box %j', (options, expected) => {
  const cells = textArt(['     ', ' xx', '']);
  cells.box(AREA, options);
  expect(cells.lines()).toEqual(expected);
});

test('a title is aligned and cut to fit', () => {
  const top = (title, align) => drawn(12, 2, (cells) => cells.box({ ...AREA, columns: 12 }, { title, align }))[0];
  expect([top('Hi'), top('Hi', 'center'), top('Hi', 'right')]).toEqual([
    '┌─ Hi ─────┐',
    '┌─── Hi ───┐',
    '┌───── Hi ─┐',
  ]);
  expect(top('漢字漢字漢字')).toBe('┌─ 漢字漢──┐');
});

test('text wraps between words, across spans, and measures as it draws', () => {
  const text = ['one tw', { text: 'o', bold: true }, ' unbreakable\n漢字漢字'];
  expect(measureText(text, { wrap: 7 })).toEqual({ columns: 7, rows: 5 });
  expect(drawn(7, 5, (cells) => cells.text(7, 0, text, { wrap: 7, align: 'right' }))).toEqual([
    'one two',
    'unbreak',
    '   able',
    ' 漢字漢',
    '     字',
  ]);
  expect(measureText('漢字', { wrap: 1 }).rows).toBe(2);
});

test('fromAnsi shows what a terminal shows', async () => {
  const text =
    'a\x1b[1;31mb\x1b[22;4;102mc\x1b[38;5;200;48;2;1;2;3md\x1b[38:2::9:8:7;24me\x1b[39;49;3;9;7;5mf\x1b[0;2mg\x1b[mh';
  const [direct, through] = [new Emulator(10, 1), new Emulator(10, 1)];
  const screen = new Screen({ columns: 10, rows: 1, color: 'truecolor' });
  screen.text(0, 0, fromAnsi(text));
  await Promise.all([direct.write(text.replace('38;5;200', '38;2;255;0;215')), through.write(screen.flush())]);
  for (let column = 0; column < 8; column++) expect(through.cell(column, 0)).toEqual(direct.cell(column, 0));
});

test('fromAnsi drops every other control code, whole', () => {
  const text = '\x1b[2Ja\x1b]0;title\x07b\x1b]8;;link\x1b\\c\x1b(B\x1b[>4;2m\r\nd\x9b1;1H\x1b[3';
  expect(fromAnsi(text)).toEqual(['a', 'b', 'c', '\nd'].map((part) => ({ text: part })));
});

test.each([
  [() => new Cells(1.5, 1), 'whole numbers'],
  [() => new Cells(2, 2).draw([], 'ab'), 'One visible character'],
  [() => new Cells(2, 2).set(0, 0, 'a'), 'A cell is an object'],
  [() => new Cells(2, 2).box({ x: 0, y: 0, width: 2, height: 2 }), 'column, row, columns, rows'],
  [() => new Cells(2, 2).box(AREA, { border: 'round' }), 'Did you mean "rounded"'],
  [() => new Cells(2, 2).box(AREA, { border: ['+'] }), 'three rows'],
  [() => new Cells(2, 2).text(0, 0, { text: 'a', colour: 'red' }), 'Did you mean "color"'],
  [() => measureText('a', { wrap: 0 }), 'from 1 up'],
  [() => textArt('a漢').rotated(), 'all must be wide'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));

test('symbols that skip the segmenter split and measure as they would with it', () => {
  const segmenter = new Intl.Segmenter();
  const wrong = [];
  for (let code = 0xa0; code < 0x2d00; code = code === 0x500 ? 0x2000 : code + 1) {
    const pair = String.fromCharCode(code, code);
    if (code === 0x2028 || code === 0x2029) continue;
    if (splitGraphemes(pair).length !== [...segmenter.segment(pair)].length) wrong.push(code);
    if (measureText(pair[0]).columns !== stringWidth(pair[0])) wrong.push(code);
  }
  expect(wrong).toEqual([]);
});

describeCorpus('Unicode', () => {
  const entries = (path) =>
    readFileSync(corpusPath('unicode', path), 'utf8')
      .split('\n')
      .map((line) => line.split('#')[0].trim())
      .filter(Boolean);
  const spell = (codes) => String.fromCodePoint(...codes.match(/[\dA-F]+/g).map((hex) => Number.parseInt(hex, 16)));
  const version = { '15.1': '15.1.0', '17.0': '17.0.0' }[process.versions.unicode];

  test.skipIf(!version)("graphemes break as in the test file of Node's Unicode version", () => {
    const cases = entries(`ucd/${version}/auxiliary/GraphemeBreakTest.txt`).map((line) =>
      line.split('÷').slice(1, -1).map(spell),
    );
    expect(cases.length).toBeGreaterThan(700);
    expect(cases.map((parts) => splitGraphemes(parts.join('')))).toEqual(cases);
  });

  test.skipIf(version !== '17.0.0')(
    'every emoji is one character of two cells, but for a lone symbol in text style',
    () => {
      const emoji = entries('emoji/17.0/emoji-test.txt').map((line) => line.split(';'));
      const wrong = emoji.filter(([codes, status]) => {
        const text = spell(codes);
        const art = textArt(text);
        const isTextStyle = status.includes('unqualified') && [...text].length === 1;
        return art.get(0, 0).text !== text || art.columns !== (isTextStyle ? stringWidth(text) : 2);
      });
      expect([emoji.length > 5000, wrong]).toEqual([true, []]);
    },
  );
});
