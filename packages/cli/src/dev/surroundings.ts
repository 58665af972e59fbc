import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const SETTINGS = ['package.json', 'tsconfig.json', 'jsconfig.json'];
const MOST_FOLDERS = 200;

/** The folders and settings that decide what a file's imports mean, including settings that are yet to be written. */
export function surroundingsOf(file: string): string[] {
  const paths = new Set<string>();
  const addSettings = (path: string): void => {
    if (paths.has(path)) return;
    paths.add(path);
    for (const base of basesOf(path)) addSettings(base);
  };
  let isInProject = true;
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    for (const name of SETTINGS) addSettings(join(folder, name));
    if (isInProject) paths.add(folder).add(join(folder, 'node_modules'));
    isInProject &&= folder !== process.cwd() && !existsSync(join(folder, 'package.json'));
  }
  return [...paths];
}

/** The nearest folders under the working directory, where a missing module might arrive. */
export function projectFolders(): string[] {
  const folders = [process.cwd()];
  for (const folder of folders) {
    if (folders.length >= MOST_FOLDERS) break;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) folders.push(join(folder, entry.name));
      }
    } catch {
      // No module can be read from there either.
    }
  }
  return folders.slice(0, MOST_FOLDERS);
}

function basesOf(settings: string): string[] {
  try {
    const [, list = ''] = readFileSync(settings, 'utf8').match(/"extends"\s*:\s*(\[[^\]]*\]|"[^"]*")/) ?? [];
    const names = [...list.matchAll(/"(\.[^"]*?)(?:\.json)?"/g)];
    return names.map(([, name]) => resolve(dirname(settings), `${name}.json`));
  } catch {
    return [];
  }
}
