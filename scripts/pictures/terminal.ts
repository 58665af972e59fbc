// Pictures of whole programs, run on a pty.
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import { ANSI_LOOKS, FIXED_PIXELS, swapLayout } from '@ttycade/graphics';
import type { Bitmap, Color } from 'ttycade';
import { Emulator, type ShownColor } from '../../test/support/emulator.ts';
import { SCRATCH } from './samples.ts';
import { drawn } from './shots.ts';

export const COMMAND = resolve('packages/cli/src/main.ts');
const PALETTE = [...ANSI_LOOKS, ...FIXED_PIXELS];
const PATIENCE_MS = 30_000;

export interface Program {
  type(keys: string): void;
  waitFor(wanted: RegExp): Promise<void>;
}

/** Runs a TypeScript file with its arguments, and pictures the terminal when `act` has ended. */
export async function terminalShot(
  args: readonly string[],
  { columns, rows, cwd }: { columns: number; rows: number; cwd?: string },
  act: (program: Program) => Promise<void>,
): Promise<Bitmap> {
  const emulator = new Emulator(columns, rows);
  const pty = spawn(process.execPath, ['--import', import.meta.resolve('tsx'), ...args], {
    name: 'xterm-256color',
    cols: columns,
    rows,
    cwd,
    env: {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      COLORTERM: 'truecolor',
      TTYCADE_MUTE: '1',
      XDG_DATA_HOME: SCRATCH,
      XDG_CACHE_HOME: SCRATCH,
      TSX_TSCONFIG_PATH: resolve('tsconfig.json'),
    },
  });
  pty.onData((data) => emulator.write(data));
  emulator.terminal.onData((reply) => pty.write(reply));
  async function waitFor(wanted: RegExp): Promise<void> {
    const end = Date.now() + PATIENCE_MS;
    while (!wanted.test(emulator.text())) {
      if (Date.now() > end) throw new Error(`Waited in vain for ${wanted}. The screen shows:\n${emulator.text()}`);
      await setTimeout(10);
    }
  }
  try {
    await act({ type: (keys) => pty.write(keys), waitFor });
    return shotOfEmulator(emulator);
  } finally {
    pty.kill('SIGKILL');
  }
}

function shotOfEmulator(emulator: Emulator): Bitmap {
  const { cols, rows } = emulator.terminal;
  // The margin keeps text off the picture's edge.
  return drawn(cols + 2, rows + 2, (screen) => {
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < cols; column++) {
        const { text, color, background, attributes } = emulator.cell(column, row);
        const style = Object.fromEntries(attributes.map((name) => [name, true]));
        screen.text(column + 1, row + 1, text, { ...style, color: colorOf(color), background: colorOf(background) });
      }
    }
  });
}

function colorOf(shown: ShownColor): Color | undefined {
  if (shown === 'default') return undefined;
  return typeof shown === 'number' ? swapLayout(PALETTE[shown]) & 0xffffff : shown;
}
