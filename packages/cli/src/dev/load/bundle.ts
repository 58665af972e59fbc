import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { dirname, extname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { quote } from '@ttycade/core';
import { type BuildFailure, build, type Loader, type Message, type Plugin, transform } from 'esbuild';
import { Failure } from '../failure.ts';
import { borrowPackages, type Packages } from './borrow-packages.ts';

/** The name under which a bundle is given the function to call with the file's exports. */
export const FINISH = '__ttycadeFinish';

export interface Bundle {
  /** The body of an async function. */
  readonly code: string;
  /** A source map, with paths from the working directory. */
  readonly map: string;
}

export type FileListener = (path: string) => void;

const LOADERS: Readonly<Record<string, Loader>> = { '.ts': 'ts', '.mts': 'ts', '.js': 'js', '.mjs': 'js' };
const TARGET = `node${process.versions.node}`;

/** Joins a file and the game's own modules that it imports. `onFile` hears of each, and of those that are missing. */
export async function bundle(file: string, packages: Packages, onFile: FileListener): Promise<Bundle> {
  onFile(file);
  try {
    const { outputFiles } = await build({
      stdin: { contents: `import * as all from ${JSON.stringify(file)}; ${FINISH}(all);`, resolveDir: dirname(file) },
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: TARGET,
      // As Node resolves: without these two, esbuild prefers what packages offer to bundlers.
      conditions: [],
      mainFields: ['main'],
      ignoreAnnotations: true,
      // A system is known by its function's name.
      keepNames: true,
      sourcemap: 'external',
      sourcesContent: false,
      absWorkingDir: process.cwd(),
      outfile: 'game.js',
      logLevel: 'silent',
      plugins: [borrowPackages(packages), ownFiles(onFile)],
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map };
  } catch (error) {
    const { errors } = error as BuildFailure;
    if (!errors?.length) throw error;
    for (const path of errors.flatMap(cures)) onFile(path);
    const [{ text, location }] = errors;
    const place = location && { file: resolve(location.file), line: location.line, column: location.column + 1 };
    const hint =
      location?.suggestion && /^\w+$/.test(location.suggestion) ? `. Did you mean "${location.suggestion}"?` : '';
    throw new Failure(text.replace('"package:', '"') + hint, place ? [place] : []);
  }
}

/** Reports each file, and gives it its own `import.meta`, which a bundle would otherwise have only one of. */
function ownFiles(onFile: FileListener): Plugin {
  return {
    name: 'files',
    setup(build) {
      build.onLoad({ filter: /^/, namespace: 'file' }, async ({ path }) => {
        onFile(path);
        const loader = LOADERS[extname(path).toLowerCase()];
        if (!loader) return undefined;
        const bytes = await readFile(path);
        if (!isUtf8(bytes)) {
          return { errors: [{ text: `${quote(relative('.', path))} is not UTF-8 text. Save it as UTF-8.` }] };
        }
        const source = bytes.toString();
        if (!source.includes('import.meta')) return { contents: source, loader };
        const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
        const define = { 'import.meta': JSON.stringify(meta) };
        return transform(source, { loader, define, sourcefile: path, sourcemap: 'inline', target: TARGET }).then(
          ({ code }) => ({ contents: code }),
          ({ errors }: BuildFailure) => ({ errors }),
        );
      });
    },
  };
}

/** The files whose arrival would mend an import that was not found. */
function cures({ text, location }: Message): string[] {
  const [, wanted] = text.match(/^Could not resolve "(.+)"/) ?? [];
  if (!wanted || !location) return [];
  if (!wanted.startsWith('.')) return [resolve('package.json'), resolve('node_modules')];
  const path = resolve(dirname(location.file), wanted);
  return [path, path.replace(/js$/, 'ts'), `${path}.ts`, `${path}.js`, resolve(path, 'index.ts')];
}
