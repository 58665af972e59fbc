import { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { placesIn } from './failure.ts';
import { keyOf } from './own-files.ts';
import { AS_NODE_RESOLVES } from './packages.ts';

/** What a bundle needs from outside. */
export interface Host {
  readonly files: Readonly<Record<string, { readonly meta: object; readonly require: NodeJS.Require }>>;
  borrow(name: string): unknown;
  finish(exports: { default?: unknown }): void;
  require(name: string): unknown;
  import(name: string | URL, options?: ImportCallOptions): Promise<unknown>;
}

/** Gives each of a bundle's files what Node would. `files` starts with the entry. */
export function moduleScopes(files: readonly string[]): Pick<Host, 'files' | 'require' | 'import'> {
  const caller = (): string => placesIn(new Error())[0]?.file ?? files[0];
  const scopeOf = (file: string): Host['files'][string] => ({
    require: createRequire(file),
    meta: {
      url: pathToFileURL(file).href,
      filename: file,
      dirname: dirname(file),
      main: file === files[0],
      resolve: (name: string) => urlOf(name, file),
    },
  });
  return {
    files: Object.fromEntries(files.map((file) => [keyOf(file), scopeOf(file)])),
    require: (name) => createRequire(caller())(name),
    import: async (name, options) => import(urlOf(String(name), caller()), { with: { ...options?.with } }),
  };
}

function urlOf(name: string, file: string): string {
  if (/^\.{0,2}\/|^\w+:/.test(name)) return new URL(name, pathToFileURL(file)).href;
  return isBuiltin(name) ? `node:${name}` : pathToFileURL(packageFile(name, file)).href;
}

/** Node can look from another file only as `require` does, which misses what a package offers to `import`. */
function packageFile(name: string, file: string): string {
  try {
    const { metafile } = buildSync({
      stdin: { contents: `import ${JSON.stringify(name)};`, resolveDir: dirname(file) },
      bundle: true,
      write: false,
      metafile: true,
      ...AS_NODE_RESOLVES,
      // Only the path is wanted, so nothing is parsed.
      loader: { '.js': 'empty', '.mjs': 'empty', '.cjs': 'empty' },
      absWorkingDir: dirname(file),
      logLevel: 'silent',
    });
    return resolve(dirname(file), metafile.inputs['<stdin>'].imports[0].path);
  } catch {
    return createRequire(file).resolve(name);
  }
}
