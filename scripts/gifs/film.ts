import { closeSync, openSync, writeSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { type IPty, spawn } from '@lydell/node-pty';
import { CellPicture } from '@ttycade/raster';
import { Surface } from '@ttycade/render';
import type { Color } from 'ttycade';
import { GifWriter } from '../../packages/pictures/src/gif/gif-writer.ts';
import { Emulator, type ShownColor } from '../../test/support/emulator.ts';

export const [COLUMNS, ROWS] = [80, 24];
const FPS = 20;
const ANSI = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** A real command on a pty, and a terminal emulator that shows it. */
export class Pane {
  readonly pty: IPty;
  /** What is written above it. */
  caption = '';
  readonly #emulator = new Emulator(COLUMNS, ROWS);

  constructor(command: string, args: string[], env: NodeJS.ProcessEnv) {
    this.pty = spawn(command, args, { name: 'xterm-256color', cols: COLUMNS, rows: ROWS, env });
    this.pty.onData((data) => this.#emulator.write(data));
    this.#emulator.terminal.onData((reply) => this.pty.write(reply));
  }

  get text(): string {
    return this.#emulator.text();
  }

  get isMidFrame(): boolean {
    return this.#emulator.privateModes.get(2026) === true;
  }

  async shows(pattern: RegExp): Promise<RegExpExecArray> {
    for (let tries = 0; tries < 1200; tries++) {
      const found = pattern.exec(this.text);
      if (found) return found;
      await setTimeout(25);
    }
    throw new Error(`The terminal never showed ${pattern}:\n${this.text}`);
  }

  drawOn(frame: Surface, left: number): void {
    frame.text(left + 1, 0, this.caption, { color: '#ffd866' });
    for (let row = 0; row < ROWS; row++) {
      for (let column = 0; column < COLUMNS; column++) {
        const { text, color, background, attributes } = this.#emulator.cell(column, row);
        frame.text(left + column, row + 1, text, {
          ...Object.fromEntries(attributes.map((name) => [name, true])),
          color: colorOf(color, '#e5e5e5'),
          background: colorOf(background, '#000000'),
        });
      }
    }
  }
}

function colorOf(shown: ShownColor, usual: Color): Color {
  if (typeof shown === 'number') return `ansi-${shown < 8 ? '' : 'bright-'}${ANSI[shown % 8]}` as Color;
  return shown === 'default' ? usual : (shown as Color);
}

/** Makes a GIF of terminals side by side, for as long as `act` takes. */
export async function film(path: string, panes: Pane[], act: () => Promise<void>): Promise<void> {
  const size = { columns: panes.length * (COLUMNS + 2) - 2, rows: ROWS + 1 };
  const frames: [Surface, number][] = [];
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const timer = setInterval(() => {
    if (panes.some((pane) => pane.isMidFrame)) return;
    const frame = new Surface(size);
    frame.clear('#22222c');
    for (const [index, pane] of panes.entries()) pane.drawOn(frame, index * (COLUMNS + 2));
    frames.push([frame, seconds()]);
  }, 1000 / FPS);
  await act().finally(() => clearInterval(timer));
  const end = seconds();
  // Only now, since compressing would hold up the keys.
  const file = openSync(path, 'w');
  const sink = { write: (bytes: Uint8Array, at: number): void => void writeSync(file, bytes, 0, bytes.length, at) };
  const gif = new GifWriter(sink, new CellPicture(size, { color: 'truecolor' }));
  for (const [frame, time] of frames) gif.add(frame, time);
  gif.holdUntil(end);
  closeSync(file);
}
