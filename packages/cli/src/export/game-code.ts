import { readFileSync, realpathSync } from 'node:fs';
import { dirname, extname, posix, resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { LIBRARY } from '../load/library.ts';
import { IS_CODE, loaderOf } from '../load/own-files.ts';
import { compile } from './compile.ts';
import type { Places } from './places.ts';
import type { Target } from './target.ts';

const MARK = 'used from ttycade: ';
/** Stands for `import.meta.resolve`, since a definition cannot be a function. */
const RESOLVE = '__resolveFromModule';
/** Without one of these, a module with no game is more likely a wrong file than a program. */
const OF_PROGRAMS = ['print', 'renderToString', 'readKey', 'cursor', 'Screen'];
const ASKS_ITS_PLACE = /import\s*\.\s*meta|__dirname|__filename/;

/** Stands for `ttycade` by its names alone, so that a wrong one is found with its line. */
const names: Plugin = {
  name: 'names',
  setup(build) {
    build.onResolve({ filter: /^ttycade$/ }, ({ path }) => ({ path, namespace: 'names' }));
    build.onLoad({ filter: /^/, namespace: 'names' }, () => ({ contents: `export let ${Object.keys(LIBRARY)};` }));
  },
};

/** Refuses a game that cannot run on the target, before any of it runs. Gives the files that it is made of. */
export async function checkGame(entry: string, target: Target): Promise<string[]> {
  const { metafile } = await compile({ ...optionsFor(entry, target), plugins: [names] });
  // Other inputs are not files: they have a prefix such as `names:` or `(disabled):`.
  return Object.keys(metafile.inputs)
    .filter((input) => !/^([\w()-]{2,}:|<)/.test(input))
    .map((input) => resolve(input.replace(/ with \{.*\}$/, '')));
}

/** What a program with no game uses of `ttycade`, such as `print`. Undefined for a module that is meant to give a game. */
export async function usesOfProgram(entry: string, target: Target): Promise<readonly string[] | undefined> {
  const external = [...(target.options.external ?? []), 'ttycade'];
  const { code, metafile } = await compile({ ...optionsFor(entry, target), external, plugins: [] });
  if (Object.values(metafile.outputs)[0].exports.includes('default')) return undefined;
  const { uses } = await needsOf(code, target);
  const usesAny = (names: readonly string[]): boolean => names.some((name) => uses.includes(name));
  return usesAny(OF_PROGRAMS) && !usesAny(['run', 'defineGame']) ? uses : undefined;
}

export function asksItsPlace(file: string): boolean {
  return IS_CODE.test(file) && ASKS_ITS_PLACE.test(readFileSync(file, 'utf8'));
}

/**
 * A game as one module that imports `ttycade`. The last build cannot be given the game's files, since it starts
 * each game with `import()`, and then modules that await at the top and import each other would wait for ever.
 */
export async function joinGame(entry: string, target: Target, places: Places): Promise<string> {
  const placing: Plugin = {
    name: 'places',
    setup(build) {
      // A `require` of what is external would be left to the run time, so CommonJS gets a module that imports it.
      build.onResolve({ filter: /^ttycade$/ }, ({ path, kind }) =>
        kind === 'require-call' ? { path, namespace: 'required' } : { external: true },
      );
      build.onLoad({ filter: /^/, namespace: 'required' }, () => ({ contents: "export * from 'ttycade';" }));
      build.onLoad({ filter: /^/, namespace: 'file' }, async ({ path }) => {
        if (!asksItsPlace(path)) return undefined;
        const define = definitionsFor(places.of(path), path === realpathSync(entry));
        const resolver = `function ${RESOLVE}(path) { return new URL(path, ${define['import.meta.url']}).href; }`;
        const alone = { ...optionsFor(path, target), bundle: false, format: undefined, external: undefined, define };
        return { contents: (await compile(alone)).code + resolver, resolveDir: dirname(path) };
      });
    },
  };
  // An error names the system in which it happened. Unminified, a CommonJS module is named by the author's path.
  const naming = { keepNames: true, minifyIdentifiers: true };
  return (await compile({ ...optionsFor(entry, target), ...naming, plugins: [placing] })).code;
}

export interface Needs {
  /** The names of `ttycade` that a game uses. */
  readonly uses: readonly string[];
  /** The members of `ui` that it uses, or undefined if it may use any. */
  readonly widgets: readonly string[] | undefined;
}

export async function needsOf(code: string, target: Target): Promise<Needs> {
  const marks: Plugin = {
    name: 'marks',
    setup(build) {
      build.onResolve({ filter: /^/ }, ({ path }) =>
        path === 'ttycade' ? { path, namespace: 'marks' } : { external: true },
      );
      build.onLoad({ filter: /^/, namespace: 'marks' }, () => ({
        contents: Object.keys(LIBRARY)
          .map((name) => `export let ${name} = '${MARK}${name};';`)
          .join('\n'),
      }));
    },
  };
  const marked = await compile({
    ...target.options,
    stdin: { contents: code },
    lineLimit: 0,
    minifyWhitespace: true,
    plugins: [marks],
  });
  const uses = Object.keys(LIBRARY).filter((name) => marked.code.includes(`${MARK}${name};`));
  // Bundled, `ui` has one name throughout, whatever the game's modules called it.
  const [declaration = '', ui = 'ui'] = marked.code.match(new RegExp(`(\\w+)="${MARK}ui;"`)) ?? [];
  const mentions = marked.code.replace(declaration, '').matchAll(new RegExp(`\\b${ui}\\b(?:\\.(\\w+))?`, 'g'));
  const members = [...mentions].map(([, member]) => member);
  // Anything else, such as `ui[name]` or `ui.valueOf()`, may lead to any widget.
  const isPlain = members.every((member) => Object.hasOwn(LIBRARY.ui as object, member));
  return { uses, widgets: isPlain ? members : undefined };
}

function optionsFor(file: string, { options }: Target): BuildOptions {
  const loader = { [extname(file)]: loaderOf(file) };
  return { ...options, banner: undefined, entryPoints: [file], loader, ignoreAnnotations: true };
}

function definitionsFor(filename: string, main: boolean): Record<string, string> {
  const url = `file://${filename.split('/').map(encodeURIComponent).join('/')}`;
  const meta = { url, filename, dirname: posix.dirname(filename), main };
  return {
    'import.meta': JSON.stringify(meta),
    'import.meta.url': JSON.stringify(url),
    'import.meta.resolve': RESOLVE,
    __dirname: JSON.stringify(meta.dirname),
    __filename: JSON.stringify(filename),
  };
}
