import { cellSize, present, Surface } from '@ttycade/render';
import { colorsOf } from './dots.ts';

const COLORS = ['transparent', '#102030', '#ffcc00', 'ansi-red', '#f0f0ff', '#208040'];

export function hash(x, y, salt) {
  const mixed = Math.imul(Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x85ebca6b) ^ salt, 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39) >>> 16;
}

/**
 * Presents an endless patterned world, with `words` strewn over it, as seen by a camera at whole cells. The rows
 * from `split` down move twice as fast. `margin` is the room left around the window.
 */
export function showWorld(screen, { x, y, split = Infinity, margin = 0, words = [], hud = '' }) {
  const { mode } = screen;
  const game = new Surface({ columns: screen.columns - 2 * margin, rows: screen.rows - 2 * margin, mode });
  const { width, height } = cellSize(mode);
  for (let row = 0; row < game.rows; row++) {
    const [left, top] = row < split ? [x, y + row] : [2 * x, 2 * y + row];
    for (let column = -4; column < game.columns; column++) {
      const kind = hash((left + column) >> 1, top, 1);
      for (let dot = 0; dot < width * height; dot++) {
        const color = COLORS[(kind >> (dot < width ? 0 : kind & 4)) % COLORS.length];
        game.pixels.set(column * width + (dot % width), row * height + Math.floor(dot / width), color);
      }
      const word = (left + column) % 5 === 0 ? words[hash(left + column, top, 2) % (3 * words.length)] : undefined;
      if (word) game.text(column, row, word, { color: '#ffffff', background: '#0000aa', underline: top % 2 === 0 });
    }
  }
  game.text(1, 0, hud, { color: '#ffffff', background: '#000000' });
  present(game, screen, { border: true });
}

/** What can be seen of each cell, whichever way round a block was sent. */
export function looksOf(emulator, mode) {
  const { cols, rows } = emulator.terminal;
  return Array.from({ length: cols * rows }, (_, at) => {
    const cell = emulator.cell(at % cols, Math.floor(at / cols));
    const isPlainBlock =
      /^[ ▀-▟\u{1cc00}-\u{1cebf}\u{1fb00}-\u{1fbff}]$/u.test(cell.text) && !cell.attributes.includes('underline');
    return isPlainBlock ? colorsOf(cell, mode).join() : Object.values(cell).join();
  });
}
