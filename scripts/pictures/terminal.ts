// Pictures of whole programs, run on a pty.
import { resolve } from 'node:path';
import type { Bitmap } from 'ttycade';
import { Pane, type PaneOptions } from '../pane.ts';
import { SCRATCH } from './samples.ts';
import { drawn } from './shots.ts';

export const COMMAND = resolve('packages/cli/src/main.ts');

/** Runs a TypeScript file with its arguments, and pictures the terminal when `act` has ended. */
export async function terminalShot(
  args: readonly string[],
  options: PaneOptions,
  act: (program: Pane) => Promise<void>,
): Promise<Bitmap> {
  const env = { XDG_DATA_HOME: SCRATCH, XDG_CACHE_HOME: SCRATCH, TSX_TSCONFIG_PATH: resolve('tsconfig.json') };
  const pane = new Pane(process.execPath, ['--import', import.meta.resolve('tsx'), ...args], { ...options, env });
  try {
    await act(pane);
    // The margin keeps text off the picture's edge.
    return drawn(options.columns + 2, options.rows + 2, (screen) => pane.drawOn(screen, 1));
  } finally {
    pane.pty.kill('SIGKILL');
  }
}
