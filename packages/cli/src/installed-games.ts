import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { foldersUpFrom, type Manifest, packagesUpFrom, readManifest } from './manifests.ts';

export const KEYWORD = 'ttycade-game';

/** The folders of the games that the current project depends on, by package name. */
export function installedGames(): Map<string, string> {
  const [project] = packagesUpFrom(process.cwd());
  const games = new Map<string, string>();
  if (project === undefined) return games;
  const { dependencies, devDependencies } = manifestOf(project);
  for (const name of Object.keys({ ...dependencies, ...devDependencies }).sort()) {
    const folder = foldersUpFrom(project)
      .map((above) => join(above, 'node_modules', name))
      .find(existsSync);
    const { keywords } = folder ? manifestOf(folder) : {};
    if (folder && Array.isArray(keywords) && keywords.includes(KEYWORD)) games.set(name, folder);
  }
  return games;
}

/** The module that importing a package gives. Node resolves only from the asking module, which here is not in the project. */
export function entryOfPackage(folder: string): string {
  const { exports, main = 'index.js' } = manifestOf(folder);
  const exported = pickExport(exports);
  if (exported !== undefined) return join(folder, exported);
  const path = join(folder, main);
  // Node lets `main` leave out the extension.
  return !existsSync(path) && existsSync(`${path}.js`) ? `${path}.js` : path;
}

/** Whether the package that holds a file says that it needs ttycade. */
export function needsTtycade(file: string): boolean {
  const root = foldersUpFrom(file).find((folder) => /[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/@]+$/.test(folder));
  const { dependencies, devDependencies, peerDependencies } = root ? manifestOf(root) : {};
  return 'ttycade' in { ...dependencies, ...devDependencies, ...peerDependencies };
}

function pickExport(target: unknown): string | undefined {
  if (typeof target === 'string') return target;
  const choices = Object.entries(target ?? {}).filter(
    ([key]) => Array.isArray(target) || ['.', 'node', 'import', 'default'].includes(key),
  );
  return choices.map(([, choice]) => pickExport(choice)).find((file) => file !== undefined);
}

/** A package that cannot be read is not a game, and no reason to keep the others from being listed. */
function manifestOf(folder: string): Manifest {
  try {
    return readManifest(folder) ?? {};
  } catch {
    return {};
  }
}
