// Installs the workspace when it is missing or out of date, so that Node alone is enough to run any script.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

// `ttycade create` asks for this when it has added a member to the workspace.
const updates = process.argv.includes('--update-lockfile');
const lockfile = updates ? '--no-frozen-lockfile' : '--frozen-lockfile';
// npm prepares a git URL with `force` set, under which pnpm would download the packages of every platform.
const INSTALL = `npx --yes pnpm@10.34.10 install ${lockfile} --ignore-scripts --config.confirmModulesPurge=false --no-force`;

const root = new URL('..', import.meta.url);
const wanted = new URL('pnpm-lock.yaml', root);
const installed = new URL('node_modules/.pnpm/lock.yaml', root);

function isUpToDate() {
  if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) return false;
  // An install made under another Node, or on another system, may lack the bundler's native part.
  const binding = `@rolldown+binding-${process.platform}-`;
  return readdirSync(new URL('.', installed)).some((name) => name.startsWith(binding));
}

if (updates || !isUpToDate()) {
  // A shell is the only way to reach npx on Windows, where it is a batch file.
  const { status } = spawnSync(INSTALL, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
