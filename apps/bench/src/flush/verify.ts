import xterm, { type Terminal } from '@xterm/headless';
import type { Renderer } from './renderers.ts';
import { HEIGHT, WIDTH } from './scenes.ts';

const NO_COLOR = -1;

/** Plays frames through a renderer into xterm.js, counting the bytes, and the wrong pixels after every frame. */
export async function verify(
  render: Renderer,
  frames: readonly Uint8Array[],
): Promise<{ bytes: number; wrong: number }> {
  const terminal = new xterm.Terminal({ cols: WIDTH, rows: HEIGHT / 2, allowProposedApi: true, scrollback: 0 });
  let bytes = 0;
  let wrong = 0;
  for (const rgba of frames) {
    const output = render(rgba);
    bytes += output.length;
    await new Promise<void>((resolve) => terminal.write(output, resolve));
    wrong += countWrongPixels(terminal, rgba);
  }
  terminal.dispose();
  return { bytes, wrong };
}

function countWrongPixels(terminal: Terminal, rgba: Uint8Array): number {
  const wanted = (x: number, y: number): number => {
    const at = (y * WIDTH + x) * 4;
    return (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
  };
  const cell = terminal.buffer.active.getNullCell();
  let wrong = 0;
  for (let row = 0; row < HEIGHT / 2; row++) {
    const line = terminal.buffer.active.getLine(row);
    for (let x = 0; x < WIDTH; x++) {
      line?.getCell(x, cell);
      const glyph = cell.getChars() || ' ';
      const front = cell.isFgRGB() ? cell.getFgColor() : NO_COLOR;
      const back = cell.isBgRGB() ? cell.getBgColor() : NO_COLOR;
      const readable = ' ▀▄█'.includes(glyph) && !cell.isInverse();
      if (!readable || ('▀█'.includes(glyph) ? front : back) !== wanted(x, row * 2)) wrong++;
      if (!readable || ('▄█'.includes(glyph) ? front : back) !== wanted(x, row * 2 + 1)) wrong++;
    }
  }
  return wrong;
}
