import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { madeOnce } from './made-once.ts';
import { runIn } from './package.ts';

/** Whether all these programs are installed. If not, it says which tests are skipped. */
export function canRun(tests: string, ...programs: string[]): boolean {
  const missing = programs.filter((program) => spawnSync(program, ['--version']).status !== 0);
  if (missing.length > 0) console.warn(`Skipping ${tests}: install ${missing.join(' and ')}.`);
  return missing.length === 0;
}

/** The folder of conda-forge's build of a version of Node, for this system or for another such as `win-64`. */
export function otherNode(version: string, platform?: string): Promise<string> {
  const flags = [
    '--yes',
    '--override-channels',
    '--channel=conda-forge',
    ...(platform ? [`--platform=${platform}`] : []),
  ];
  return madeOnce(`ttycade-node-${version}-${platform ?? 'native'}`, (path) =>
    runIn(tmpdir(), 'micromamba', 'create', ...flags, '--prefix', path, `nodejs=${version}`),
  );
}
