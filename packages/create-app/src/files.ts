import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';

/** Contents by path, with `/` between folders. */
export type Files = Record<string, string | Uint8Array>;

export function readFiles(folder: string, patterns: readonly string[]): Files {
  const paths = globSync(patterns, { cwd: folder }).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

export function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function modeOf(content: Files[string]): number {
  return Buffer.from(content.slice(0, 2)).toString() === '#!' ? 0o777 : 0o666;
}

/** Writes new files and then calls `finish`. If either fails, all that was made is removed, and nothing else. */
export async function writeAllOrNone(folder: string, files: Files, finish: () => Promise<void>): Promise<void> {
  const made: string[] = [];
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      makeFolder(dirname(path), made);
      // Claimed before it is filled, so that a full disk leaves no part of it.
      writeFileSync(path, '', { flag: 'wx', mode: modeOf(content) });
      made.push(path);
      writeFileSync(path, content);
    }
    await finish();
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

/** A level at a time, since a recursive `mkdir` that fails does not say how far it came. */
function makeFolder(path: string, made: string[]): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path), made);
  mkdirSync(path);
  made.push(path);
}
