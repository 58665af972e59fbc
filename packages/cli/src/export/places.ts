import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { packagesUpFrom } from '../manifests.ts';

/**
 * Gives files made-up absolute paths, such as `/0/src/game.ts`. The way from a module to its assets stays the same,
 * and the folders above both, which may hold the author's name, are left out.
 */
export class Places {
  readonly #roots: readonly string[];

  /** `modules` are those that ask where they are, and `assets` what they load. */
  constructor(modules: readonly string[], assets: readonly string[]) {
    const homes = modules.map((file) => packagesUpFrom(dirname(file))[0] ?? dirname(file));
    const reaches = assets.map((asset) => {
      const shared = homes.map((home) => folderAround(home, asset)).sort((one, other) => other.length - one.length);
      return shared[0] ?? dirname(asset);
    });
    this.#roots = [...new Set([...homes, ...reaches].map((root) => resolve(root)))].sort(
      (one, other) => one.length - other.length,
    );
  }

  of(file: string): string {
    const index = this.#roots.findIndex((root) => holds(root, file));
    return `/${index}/${relative(this.#roots[index], file).replaceAll(sep, '/')}`;
  }
}

function holds(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function folderAround(folder: string, file: string): string {
  if (holds(folder, file)) return folder;
  // On Windows, two drives share no folder.
  return dirname(folder) === folder ? dirname(file) : folderAround(dirname(folder), file);
}
