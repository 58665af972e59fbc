import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote, UsageError } from '@ttycade/core';

/** The absolute path of a file URL, or of a path from the working directory. */
export function toPath(location: string | URL): string {
  checkNamed(location instanceof URL ? location.href : location);
  if (/^file:/i.test(String(location))) return fileURLToPath(location);
  if (location instanceof URL || /^https?:\/\//i.test(location)) {
    throw new UsageError(`${quote(location)} is not a file on this computer. Download it, and give its path.`);
  }
  return resolve(location);
}

/** Follows a path from a folder. A backslash parts folders on every system, as the path may come from Windows. */
export function within(folder: string, path: string): string {
  checkNamed(path);
  return resolve(folder, path.replaceAll('\\', '/'));
}

/** A path for a message: quoted, and from the working directory if it lies inside it. */
export function showPath(path: string): string {
  const short = relative(process.cwd(), path);
  return quote(short === '' || short.startsWith('..') || isAbsolute(short) ? path : short);
}

function checkNamed(path: unknown): void {
  if (typeof path !== 'string' || path === '') throw new UsageError(`Expected a file's path, but got ${quote(path)}.`);
}
