import { isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, relative } from 'node:path';
import { quote } from '@ttycade/core';
import { type BuildFailure, build, type Plugin } from 'esbuild';
import { HOST } from './packages.ts';

export const TARGET = `node${process.versions.node}`;

export const IS_CODE = /\.[cm]?[jt]sx?$/i;
const KNOWS_ITS_PLACE = /import\s*\.\s*meta|__dirname|__filename|require\.(resolve|main)/;

/** Reports each file, and gives it its own `import.meta` and `__dirname`, which a bundle would have only one of. */
export function ownFiles(entry: string, onFile: (path: string) => void): Plugin {
  return {
    name: 'files',
    setup(bundler) {
      bundler.onLoad({ filter: /^/, namespace: 'file' }, async ({ path }) => {
        onFile(path);
        if (!IS_CODE.test(path)) return undefined;
        const bytes = await readFile(path);
        if (!isUtf8(bytes)) {
          return { errors: [{ text: `${quote(relative('.', path))} is not UTF-8 text. Save it as UTF-8.` }] };
        }
        const loader = loaderOf(path);
        if (!KNOWS_ITS_PLACE.test(bytes.toString())) return { contents: bytes, loader };
        const scope = `${HOST}.files.${keyOf(path)}`;
        // Not `transform`, which does not read tsconfig.json.
        return build({
          entryPoints: [path],
          loader: { [path.slice(path.lastIndexOf('.'))]: loader },
          define: {
            'import.meta': `${scope}.meta`,
            'require.resolve': `${scope}.require.resolve`,
            'require.main': path === realpathSync(entry) ? 'module' : '{}',
            __dirname: JSON.stringify(dirname(path)),
            __filename: JSON.stringify(path),
          },
          outfile: `${path}.js`,
          write: false,
          sourcemap: 'inline',
          platform: 'node',
          target: TARGET,
          absWorkingDir: process.cwd(),
          logLevel: 'silent',
        }).then(
          ({ outputFiles }) => ({ contents: outputFiles[0].text }),
          ({ errors }: BuildFailure) => ({ errors }),
        );
      });
    },
  };
}

export function loaderOf(path: string): 'ts' | 'tsx' | 'js' {
  return /ts$/i.test(path) ? 'ts' : /x$/i.test(path) ? 'tsx' : 'js';
}

/** A path as an identifier, since `define` takes no other kind of key. */
export function keyOf(path: string): string {
  return `_${Buffer.from(path).toString('hex')}`;
}
