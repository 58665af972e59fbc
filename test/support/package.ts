import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Files by their path within a folder. */
export type Files = Record<string, string | Buffer>;

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program as a user would, and gives its output. A failure throws with all that it printed. */
export async function runIn(cwd: string, program: string, ...args: string[]): Promise<string> {
  const env = {
    // A git hook's variables would point git at the checkout.
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|INDEX|WORK)/.test(name))),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
  // npm is a batch file on Windows, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  try {
    return (await promisify(execFile)(program, words, { cwd, env, shell })).stdout;
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`);
  }
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** All that a commit of the working tree would hold. */
export async function workingTree(): Promise<Files> {
  const listed = await runIn(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const paths = listed.split('\0').filter((path) => path && existsSync(join(ROOT, path)));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(ROOT, path))]));
}

/**
 * The path of `npm pack`'s tarball of the working tree. It is built outside the checkout and kept in the temporary
 * folder under the hash of its sources, so that test files share one build.
 *
 * @example
 * await runIn(project, 'npm', 'install', await tarball());
 */
export async function tarball(): Promise<string> {
  const files = await workingTree();
  const hash = createHash('sha256');
  for (const [path, content] of Object.entries(files)) hash.update(`${path}\0${content.length}\0`).update(content);
  const kept = join(tmpdir(), `ttycade-${hash.digest('hex').slice(0, 16)}.tgz`);
  if (existsSync(kept)) return kept;

  const copy = mkdtempSync(join(tmpdir(), 'ttycade-pack-'));
  try {
    writeFiles(copy, files);
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
    const [{ filename }] = JSON.parse(await runIn(copy, 'npm', 'pack', '--json', '--ignore-scripts=false'));
    renameSync(join(copy, filename), kept);
    return kept;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
