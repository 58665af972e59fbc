import { existsSync, realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BuildOptions, Plugin } from 'esbuild';
import { ROOT } from '../installation.ts';
import { needsTtycade } from '../installed-games.ts';
import { LIBRARY } from './library.ts';

/** The name under which a bundle is given its `Host`. */
export const HOST = '__ttycade';

/** With the platform alone, esbuild prefers what packages offer to bundlers. */
export const AS_NODE_RESOLVES: Pick<BuildOptions, 'platform' | 'conditions' | 'mainFields'> = {
  platform: 'node',
  conditions: ['module-sync'],
  mainFields: ['main'],
};

const IN_NODE_MODULES = /[\\/]node_modules[\\/]/;
const RESOLVING = Symbol('resolving');

/**
 * Leaves installed packages to Node, and stands in for `ttycade`. A linked package counts as the game's code, and so
 * does one that needs `ttycade` where Node would give it none, or another copy.
 */
export const packages: Plugin = {
  name: 'packages',
  setup(build) {
    // To Node, what a module imports is a URL.
    build.onResolve({ filter: /^file:|^\.{0,2}\/.*%/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === RESOLVING || kind.startsWith('require') || importer === '<stdin>') return undefined;
      const file = pathOf(path, resolveDir);
      if (!file) return undefined;
      const found = await build.resolve(file, { kind, importer, resolveDir, pluginData: RESOLVING });
      return found.path ? { path: found.path } : undefined;
    });
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === RESOLVING) return undefined;
      if (path === 'ttycade') return { path, namespace: 'package' };
      if (isBuiltin(path)) return { path, external: true };
      const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: RESOLVING });
      // An optional package is missed only when the game asks for it.
      if (!found.path && kind !== 'import-statement') return { path, external: true };
      if (!IN_NODE_MODULES.test(found.path) || !/\.([cm]?js|node)$/.test(found.path)) return undefined;
      if (needsTtycade(found.path) && !findsThisTtycade(found.path)) return undefined;
      return { path: kind.startsWith('require') ? found.path : pathToFileURL(found.path).href, external: true };
    });
    build.onLoad({ filter: /^/, namespace: 'package' }, () => ({
      contents: Object.keys(LIBRARY)
        .map((name) => `export const ${name} = /* @__PURE__ */ ${HOST}.borrow("${name}");`)
        .join('\n'),
    }));
  },
};

function findsThisTtycade(file: string): boolean {
  const folders = createRequire(file).resolve.paths('ttycade') ?? [];
  const found = folders.map((folder) => join(folder, 'ttycade')).find(existsSync);
  return found !== undefined && realpathSync(found) === realpathSync(ROOT);
}

function pathOf(url: string, folder: string): string | undefined {
  try {
    return fileURLToPath(new URL(url, pathToFileURL(`${folder}/`)));
  } catch {
    return undefined;
  }
}
