import { type DrawContext, defineScene, fromAnsi, hsl, shape } from 'ttycade';
import { CORAL, GOLD, LILAC, MINT, MUTED, PAPER, SKY, slotOf } from '../look.ts';

const BORDERS = ['thin', 'thick', 'double', 'rounded', 'ascii', ['*~*', ': :', '*~*']] as const;
const FILLS = ['empty', 'solid', 'lines', 'grid', ['▒░', '░▒'], 'none'] as const;
const STYLES = ['bold', 'dim', 'italic', 'underline', 'reverse', 'strike', 'blink'] as const;
const COLORS = [CORAL, GOLD, MINT, SKY, LILAC, PAPER];
const VERSE = 'The lamp was lit, the map unrolled, and rain tapped on the roof.';

function drawBoxes({ screen, view }: DrawContext): void {
  BORDERS.forEach((border, index) => {
    const slot = slotOf(view, 6, 4, index);
    const fill = FILLS[index];
    const title = typeof border === 'string' ? border : 'custom';
    screen.box({ ...slot, columns: slot.columns - 1 }, { border, fill, title, color: COLORS[index] });
    const label = ` ${typeof fill === 'object' ? 'pattern' : fill} `;
    screen.text(slot.column + (slot.columns - 1) / 2, slot.row + slot.rows / 2, label, {
      color: PAPER,
      align: 'center',
    });
  });
}

function drawStyles({ screen, view, time }: DrawContext): void {
  const { row, rows } = slotOf(view, 1, 4, 1);
  const lines = [
    STYLES.flatMap((style) => [{ text: style, [style]: true }, '  ']),
    [...'a colour for each letter of one string'].map((text, at) => ({
      text,
      color: hsl(at * 9 - time.elapsed * 90, 0.9, 0.7),
    })),
    [
      'wide 日本語 한글 🦆🎲   combined e\u0301 n\u0303   ',
      ...fromAnsi('from \x1b[1;31mANSI \x1b[0;30;42m codes \x1b[0m'),
    ],
  ];
  lines.forEach((line, index) => {
    screen.text(view.columns / 2, row + rows / 2 - 1 + index, line, { color: PAPER, align: 'center' });
  });
}

function drawParagraphs({ screen, view }: DrawContext): void {
  (['left', 'center', 'right'] as const).forEach((align, index) => {
    const slot = slotOf(view, 3, 4, 6 + index);
    const wrap = slot.columns - 4;
    screen.box(slot, { border: 'rounded', title: align, align, color: MUTED });
    screen.text(slot.column + 2 + (wrap * index) / 2, slot.row + 1, VERSE, { wrap, align, color: PAPER });
  });
}

function drawCharacterShapes({ screen, view }: DrawContext): void {
  const { row, rows } = slotOf(view, 1, 4, 3);
  const at = (share: number, x = 0, y = 0) => ({
    x: Math.floor(view.columns * share) + x,
    y: row + Math.floor(rows / 2) + y,
  });
  screen.draw(shape.line(at(0.1, -5, 2), at(0.1, 5, -2)), '*', { color: CORAL });
  screen.draw(shape.rectangle({ ...at(0.3, -5, -2), width: 11, height: 5 }), '#', { color: GOLD });
  screen.draw(shape.circle(at(0.5), 5, { aspect: 0.45 }), 'o', { color: MINT });
  screen.draw(shape.triangle(at(0.7, 0, -2), at(0.7, -4, 2), at(0.7, 4, 2)).filled(), '^', { color: SKY });
  screen.draw(shape.circle(at(0.9), 5, { aspect: 0.45 }).filled(), '@', { color: LILAC });
}

export const text = defineScene({ draw: [drawBoxes, drawStyles, drawParagraphs, drawCharacterShapes] });
