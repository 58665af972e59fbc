import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type IPty, spawn } from '@lydell/node-pty';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
export const COMMAND = join(ROOT, 'packages/cli/bin.js');

let scratch: string | undefined;
let isBuilt = false;

/** A new folder, which goes when the process ends. All lie in one, so that one listener removes them. */
export function scratchFolder(): string {
  if (scratch === undefined) {
    const folder = mkdtempSync(join(tmpdir(), 'ttycade-bench-'));
    process.on('exit', () => rmSync(folder, { recursive: true }));
    scratch = folder;
  }
  return mkdtempSync(join(scratch, 'run-'));
}

/** Builds the files that an install would give, once, and gives an environment in which games keep no saves and are silent. */
export function build(): NodeJS.ProcessEnv {
  if (!isBuilt) execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: ROOT });
  isBuilt = true;
  return { ...process.env, COLORTERM: 'truecolor', XDG_DATA_HOME: scratchFolder(), TTYCADE_MUTE: '1' };
}

/** Each demo's name, and the file that `build` made of its game. */
export function builtDemos(): { demo: string; game: string }[] {
  return readdirSync(join(ROOT, 'apps'))
    .map((demo) => ({ demo, game: join(ROOT, 'apps', demo, 'dist/game.js') }))
    .filter(({ game }) => existsSync(game));
}

/** Node on a pty of 80x24 that answers queries at once, as a local terminal does. */
export function nodeOnPty(args: string[], env: NodeJS.ProcessEnv): IPty {
  const pty = spawn(process.execPath, args, { name: 'xterm-256color', cols: 80, rows: 24, cwd: ROOT, env });
  pty.onData((data) => {
    if (data.includes('\x1b[5n')) pty.write('\x1b[0n');
    if (data.includes('\x1b[c')) pty.write('\x1b[?62c');
  });
  return pty;
}

/** Resolves, with the time, once the output from now on holds `text`. */
export function shown(pty: IPty, text: string): Promise<number> {
  return new Promise((resolve, reject) => {
    let output = '';
    const exit = pty.onExit(() => reject(new Error(`It ended without showing ${JSON.stringify(text)}:\n${output}`)));
    const data = pty.onData((more) => {
      output += more;
      if (!output.includes(text)) return;
      for (const listener of [exit, data]) listener.dispose();
      resolve(performance.now());
    });
  });
}

export function end(pty: IPty): Promise<unknown> {
  const ended = new Promise((resolve) => pty.onExit(resolve));
  pty.kill('SIGKILL');
  return ended;
}
