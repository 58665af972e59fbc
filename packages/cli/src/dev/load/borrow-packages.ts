import { isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

/** The name under which a bundle is given the function that fetches an export of a package. */
export const BORROW = '__ttycadeBorrow';

export type Packages = Map<string, Readonly<Record<string, unknown>>>;

const NAMESPACE = 'package';
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const IN_NODE_MODULES = /[\\/]node_modules[\\/]/;
const RESOLVING = Symbol('resolving');

/**
 * Keeps installed packages out of a bundle. Node imports them, once, into `packages`, and the bundle borrows their
 * exports. Those already in `packages` stand in for any that are installed. A linked package counts as the game's code.
 */
export function borrowPackages(packages: Packages): Plugin {
  return {
    name: 'packages',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData === RESOLVING) return undefined;
        if (packages.has(path) || isBuiltin(path)) return { path, namespace: NAMESPACE };
        const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: RESOLVING });
        const isInstalled = IN_NODE_MODULES.test(found.path) && /\.[cm]?js$/.test(found.path);
        return isInstalled ? { path: pathToFileURL(found.path).href, namespace: NAMESPACE } : undefined;
      });
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, async ({ path }) => {
        const exports = packages.get(path) ?? (await import(path));
        packages.set(path, exports);
        const names = Object.keys(exports).filter((name) => IDENTIFIER.test(name));
        return { contents: names.map((name) => borrow(path, name)).join('\n') };
      });
    },
  };
}

function borrow(path: string, name: string): string {
  // An export may be named by a reserved word, and none of those has a capital.
  const local = /^[a-z]+$/.test(name) ? `_${name}` : name;
  return `const ${local} = /* @__PURE__ */ ${BORROW}(${JSON.stringify(path)}, "${name}"); export { ${local} as ${name} };`;
}
