import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** The folder that holds one game's saves. */
export function saveFolder(game: string): string {
  return join(dataHome(), 'ttycade', escapeName(game));
}

export function fileNameOf(name: string, slot: string): string {
  return `${escapeName(name)}${slot === '' ? '' : `.${escapeName(slot)}`}.json`;
}

/** The save and slot that a file stands for, if it is a save's. */
export function parseFileName(file: string): { name: string; slot: string } | undefined {
  const [name, slot = ''] = file.split('.').slice(0, -1).map(unescapeName);
  return name && fileNameOf(name, slot) === file ? { name, slot } : undefined;
}

export function dataHome(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  // The XDG specification says to ignore a relative path.
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  return process.platform === 'darwin'
    ? join(homedir(), 'Library', 'Application Support')
    : join(homedir(), '.local', 'share');
}

/** Capitals are escaped too, as some file systems ignore case, and so are the names that Windows keeps for devices. */
export function escapeName(name: string): string {
  const hex = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '%$&');
  return name.replace(/^(con|prn|aux|nul|com\d|lpt\d)$|[^a-z0-9_-]+/gu, hex);
}

function unescapeName(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/g, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
