import { createRequire } from 'node:module';
import { Writable } from 'node:stream';
import { HEIGHT, WIDTH } from './scenes.ts';

/** Takes a frame's RGBA and gives the bytes to write to the terminal. */
export type Renderer = (rgba: Uint8Array) => Uint8Array;

/** The little of terminal-kit that is used here, internals included, which its published types leave out. */
interface TerminalKit {
  createTerminal(options: object): { width: number; height: number };
  ScreenBufferHD: new (
    options: object,
  ) => {
    buffer: Uint8Array;
    ITEM_SIZE: number;
    fill(options: object): void;
    draw(options: object): void;
  };
}

const termkit: TerminalKit = createRequire(import.meta.url)('terminal-kit');

let pending = '';
// A real stream, since terminal-kit looks inside it on exit, with a `write` that costs next to nothing.
const stdout = Object.assign(new Writable(), {
  isTTY: true,
  columns: WIDTH,
  rows: HEIGHT / 2,
  write(text: string): void {
    pending += text;
  },
});
// One terminal serves every scene, as each adds listeners to the process for good.
const TYPE = 'xterm-truecolor';
const terminal = termkit.createTerminal({ stdout, stderr: stdout, generic: TYPE, appId: TYPE, isTTY: true });
terminal.width = WIDTH;
terminal.height = HEIGHT / 2;

export function terminalKitRenderer(): Renderer {
  const screen = new termkit.ScreenBufferHD({ dst: terminal, width: WIDTH, height: HEIGHT / 2 });
  const black = { r: 0, g: 0, b: 0, a: 255 };
  screen.fill({ attr: { color: black, bgColor: black }, char: '▀' });
  const { buffer, ITEM_SIZE } = screen;

  return (rgba) => {
    // Colours go straight into its cell buffer: faster than put(), to its advantage.
    for (let y = 0, cell = 0; y < HEIGHT; y += 2) {
      for (let x = 0; x < WIDTH; x++, cell += ITEM_SIZE) {
        const top = (y * WIDTH + x) * 4;
        for (let channel = 0; channel < 3; channel++) {
          buffer[cell + channel] = rgba[top + channel];
          buffer[cell + 4 + channel] = rgba[top + WIDTH * 4 + channel];
        }
      }
    }
    screen.draw({ delta: true });
    const bytes = Buffer.from(pending);
    pending = '';
    return bytes;
  };
}
