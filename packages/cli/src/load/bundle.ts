import { dirname, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildFailure, build } from 'esbuild';
import { Failure } from './failure.ts';
import { ownFiles, TARGET } from './own-files.ts';
import { AS_NODE_RESOLVES, HOST, packages } from './packages.ts';

export interface Bundle {
  /** An ES module that imports only packages. */
  readonly code: string;
  /** A source map, with URLs from the working directory. */
  readonly map: string;
  /** The files that it is made of. */
  readonly files: readonly string[];
}

export type FileListener = (path: string) => void;

/** Joins a file and the game's own modules that it imports. `onFile` hears of each. */
export async function bundle(file: string, onFile: FileListener): Promise<Bundle> {
  onFile(file);
  const files: string[] = [];
  const note = (path: string): void => {
    files.push(path);
    onFile(path);
  };
  try {
    const { outputFiles } = await build({
      stdin: {
        contents: `import * as all from ${JSON.stringify(file)}; ${HOST}.finish(all);`,
        resolveDir: dirname(file),
      },
      bundle: true,
      write: false,
      format: 'esm',
      ...AS_NODE_RESOLVES,
      target: TARGET,
      ignoreAnnotations: true,
      // A system is known by its function's name.
      keepNames: true,
      sourcemap: 'external',
      sourcesContent: false,
      absWorkingDir: process.cwd(),
      outfile: 'game.js',
      logLevel: 'silent',
      plugins: [packages, ownFiles(file, note)],
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    return { code, map: withBackslashes(map, files), files };
  } catch (error) {
    const { errors } = error as BuildFailure;
    if (!errors?.length) throw error;
    const [{ text, location }] = errors;
    const place = location && { file: resolve(location.file), line: location.line, column: location.column + 1 };
    if (place) onFile(place.file);
    const hint =
      location?.suggestion && /^\w+$/.test(location.suggestion) ? `. Did you mean "${location.suggestion}"?` : '';
    throw new Failure(text.replace('"package:', '"') + hint, place ? [place] : []);
  }
}

/** esbuild takes a backslash for a separator even where it is part of a name. */
function withBackslashes(map: string, files: readonly string[]): string {
  const misread = sep === '/' ? files.filter((file) => file.includes('\\')) : [];
  if (misread.length === 0) return map;
  const parsed: { sources: string[] } = JSON.parse(map);
  const sources = parsed.sources.map((source) => {
    const file = misread.find((path) => resolve(path.replaceAll('\\', '/')) === resolve(decodeURIComponent(source)));
    return file ? pathToFileURL(file).href : source;
  });
  return JSON.stringify({ ...parsed, sources });
}
