import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@ttycade/core';
import { Interrupted } from './interruption.ts';

/** The copy of ttycade that a project is made from. */
export interface Origin {
  /** The folder of the package: an installation or a checkout. */
  readonly root: string;
  /** True in a checkout run from source, where the build may be missing or old. */
  readonly isSource: boolean;
}

type Dependencies = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly bin: Readonly<Record<string, string>>;
  readonly engines: Dependencies;
  readonly dependencies: Dependencies;
  readonly devDependencies: Dependencies;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Runs one of the checkout's `scripts`. Its output is shown only if it fails. */
export function runScript({ root }: Origin, file: string, ...args: string[]): void {
  const script = join('scripts', file);
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { cwd: root });
  if (signal) throw new Interrupted();
  if (status !== 0)
    throw new UsageError(`${stdout}${stderr}\n${script} failed, as shown above, so no project was made.`);
}
