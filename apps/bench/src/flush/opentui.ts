import { type ChildProcessByStdio, spawn, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { HEIGHT, WIDTH } from './scenes.ts';

/** Left to itself, npm picks an older and slower OpenTUI on Node 20. */
const PACKAGES = ['@opentui/core@0.9.18', 'bun@1.5.0'];
/** No part of the workspace, and out of git's sight. */
const HOME = fileURLToPath(new URL('../../../../node_modules/.cache/opentui-0.9.18', import.meta.url));
const INSTALLED = join(HOME, 'installed');

/** Installs OpenTUI and Bun, which it needs, unless an earlier run has. */
export function installOpenTui(): void {
  if (existsSync(INSTALLED)) return;
  mkdirSync(HOME, { recursive: true });
  writeFileSync(join(HOME, 'package.json'), '{ "private": true }\n');
  // A shell is the only way to reach npm on Windows, where it is a batch file.
  const install = `npm install --no-audit --no-fund --loglevel=error ${PACKAGES.join(' ')}`;
  const { status } = spawnSync(install, { cwd: HOME, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`Could not install ${PACKAGES.join(' and ')}. Leave out --opentui to go without.`);
  writeFileSync(INSTALLED, '');
}

/** OpenTUI in a process of its own, drawing one scene whenever it is asked to. */
export class OpenTui {
  readonly #folder = mkdtempSync(join(tmpdir(), 'ttycade-bench-'));
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #answers: AsyncIterator<string>;

  constructor(frames: readonly Uint8Array[]) {
    const files = [join(this.#folder, 'frames'), join(this.#folder, 'bytes')];
    writeFileSync(files[0], Buffer.concat(frames));
    copyFileSync(new URL('opentui-runner.mjs', import.meta.url), join(HOME, 'runner.mjs'));
    this.#process = spawn(
      join(HOME, 'node_modules/bun/bin/bun.exe'),
      ['runner.mjs', ...files, `${WIDTH}`, `${HEIGHT}`],
      {
        cwd: HOME,
        env: { ...process.env, COLORTERM: 'truecolor' },
        stdio: ['pipe', 'pipe', 'inherit'],
      },
    );
    this.#answers = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
  }

  /** The bytes of each frame of several rounds. Ask first, while the terminal is still taken to be blank. */
  async record(rounds: number): Promise<Uint8Array[]> {
    const lengths: number[] = JSON.parse(await this.#ask(`record ${rounds}`));
    const bytes = readFileSync(join(this.#folder, 'bytes'));
    let end = 0;
    return lengths.map((length) => {
      end += length;
      return bytes.subarray(end - length, end);
    });
  }

  /** Milliseconds for one pass over the frames, by its own clock. */
  async time(): Promise<number> {
    return Number(await this.#ask('time'));
  }

  close(): void {
    this.#process.stdin.end();
    rmSync(this.#folder, { recursive: true });
  }

  async #ask(request: string): Promise<string> {
    this.#process.stdin.write(`${request}\n`);
    const { value, done } = await this.#answers.next();
    if (done) throw new Error(`OpenTUI stopped. Delete ${HOME} to have it installed again.`);
    return value;
  }
}
