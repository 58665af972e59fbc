import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly license?: string | { readonly type: string };
  readonly keywords?: unknown;
  readonly main?: string;
  readonly exports?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
}

/** A folder's package.json, which may start with a byte order mark. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(new TextDecoder().decode(readFileSync(join(folder, 'package.json'))));
}

/** Of a folder and those above it, the ones that have a package.json, nearest first. */
export function packagesUpFrom(folder: string): string[] {
  return foldersUpFrom(folder).filter((above) => existsSync(join(above, 'package.json')));
}

export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
