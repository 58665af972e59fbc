import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { copy } from './copy.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const COMMON = { absWorkingDir: ROOT, bundle: true, format: 'esm', platform: 'node', packages: 'external' } as const;
// An empty tsconfig, so that `ttycade` stays an import of the package that the file lands in.
const OUTSIDER = { ...COMMON, tsconfigRaw: {} };

/** Inside the checkout, so that the libraries are found. */
const folder = (): string => join(ROOT, 'node_modules', '.cache', `ttycade-${process.env.TTYCADE_TEST_RUN}`);

/**
 * Vitest's global set-up: the package as it is installed, less its types and templates.
 * A program starts from it four times as fast as from source, and the tests start about a hundred.
 */
export function setup(): (() => void) | undefined {
  // It is called for each project, and one build serves all.
  if (process.env.TTYCADE_TEST_RUN === String(process.pid)) return undefined;
  process.env.TTYCADE_TEST_RUN = String(process.pid);
  mkdirSync(folder(), { recursive: true });
  copy(join(ROOT, 'package.json'), join(folder(), 'package.json'));
  const entryPoints = {
    ttycade: 'packages/entry/src/index.ts',
    cli: 'packages/cli/src/main.ts',
    'serve-worker': 'packages/cli/src/serve-worker.ts',
    'sound-process': 'packages/local/src/sound/sound-process.ts',
  };
  // The game loader's `import()` has options that are known only when it runs. esbuild rightly leaves it as it is.
  const logOverride = { 'unsupported-dynamic-import': 'silent' } as const;
  buildSync({ ...COMMON, entryPoints, logOverride, splitting: true, keepNames: true, outdir: join(folder(), 'dist') });
  for (const app of readdirSync(join(ROOT, 'apps')).map((name) => join('apps', name))) {
    if (!existsSync(join(ROOT, app, 'src/game.ts'))) continue;
    buildSync({ ...OUTSIDER, entryPoints: [join(ROOT, app, 'src/game.ts')], outdir: join(folder(), app, 'dist') });
    if (existsSync(join(ROOT, app, 'assets'))) copy(join(ROOT, app, 'assets'), join(folder(), app, 'assets'));
  }
  return () => rmSync(folder(), { recursive: true });
}

/** The command line that runs `ttycade`. */
export function ttycade(...args: string[]): string[] {
  return [process.execPath, join(folder(), 'dist', 'cli.js'), ...args];
}

/** The file that plays sound in a process of its own. */
export const soundProgram = (): string => join(folder(), 'dist', 'sound-process.js');

/** The command line that runs a TypeScript program which imports only `ttycade`. */
export function program(file: URL, ...args: string[]): string[] {
  const outfile = join(folder(), 'programs', `${crypto.randomUUID()}.js`);
  buildSync({ ...OUTSIDER, entryPoints: [fileURLToPath(file)], outfile, sourcemap: 'inline' });
  return [process.execPath, '--enable-source-maps', outfile, ...args];
}
