import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { madeOnce } from './made-once.ts';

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
  return madeOnce(`ttycade-${hash.digest('hex').slice(0, 16)}.tgz`, (path) => pack(files, path));
}

async function pack(files: Files, path: string): Promise<void> {
  const copy = mkdtempSync(join(tmpdir(), 'ttycade-pack-'));
  try {
    writeFiles(copy, files);
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
    const [{ filename }] = JSON.parse(await runIn(copy, 'npm', 'pack', '--json', '--ignore-scripts=false'));
    renameSync(join(copy, filename), path);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** Makes a folder a git repository with all its files in one commit, and gives its URL. */
export async function commitAll(folder: string): Promise<string> {
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]) => runIn(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--no-verify', '--message', 'All of it');
  return pathToFileURL(folder).href;
}

/** The paths of all the files in a folder, sorted, with `/` between folders. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

export const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const binIn = (project: string, name = 'ttycade'): string => join(project, 'node_modules', '.bin', name);

export const demosIn = (files: Files): string[] =>
  Object.keys(files).flatMap((path) => path.match(/(?<=^apps\/)[^/]+(?=\/src\/game\.ts$)/) ?? []);
