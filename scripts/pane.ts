import { setTimeout } from 'node:timers/promises';
import { type IPty, spawn } from '@lydell/node-pty';
import { ANSI_LOOKS, FIXED_PIXELS, swapLayout } from '@ttycade/graphics';
import type { Color, Surface } from 'ttycade';
import { Emulator, type ShownColor } from '../test/support/emulator.ts';

const PALETTE = [...ANSI_LOOKS, ...FIXED_PIXELS];
const PATIENCE_MS = 30_000;

export interface PaneOptions {
  columns: number;
  rows: number;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** A real command on a pty, and a terminal emulator that shows it. */
export class Pane {
  readonly pty: IPty;
  readonly #emulator: Emulator;

  constructor(command: string, args: string[], { columns, rows, cwd, env }: PaneOptions) {
    const usual = { PATH: process.env.PATH, LANG: 'C.UTF-8', COLORTERM: 'truecolor', TTYCADE_MUTE: '1' };
    this.#emulator = new Emulator(columns, rows);
    this.pty = spawn(command, args, { name: 'xterm-256color', cols: columns, rows, cwd, env: { ...usual, ...env } });
    this.pty.onData((data) => this.#emulator.write(data));
    this.#emulator.terminal.onData((reply) => this.pty.write(reply));
  }

  get text(): string {
    return this.#emulator.text();
  }

  get isMidFrame(): boolean {
    return this.#emulator.privateModes.get(2026) === true;
  }

  type(keys: string): void {
    this.pty.write(keys);
  }

  async waitFor(wanted: RegExp): Promise<void> {
    const end = Date.now() + PATIENCE_MS;
    while (!wanted.test(this.text)) {
      if (Date.now() > end) throw new Error(`Waited in vain for ${wanted}. The screen shows:\n${this.text}`);
      await setTimeout(10);
    }
  }

  /** Copies the terminal's cells, from the second row down. */
  drawOn(screen: Surface, left: number): void {
    for (let row = 0; row < this.pty.rows; row++) {
      for (let column = 0; column < this.pty.cols; column++) {
        const { text, color, background, attributes } = this.#emulator.cell(column, row);
        const style = Object.fromEntries(attributes.map((name) => [name, true]));
        screen.text(left + column, row + 1, text, { ...style, color: colorOf(color), background: colorOf(background) });
      }
    }
  }
}

function colorOf(shown: ShownColor): Color | undefined {
  if (shown === 'default') return undefined;
  return typeof shown === 'number' ? swapLayout(PALETTE[shown]) & 0xffffff : shown;
}
