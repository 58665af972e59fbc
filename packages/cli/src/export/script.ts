import { createRequire } from 'node:module';
import type { FileKind } from '@ttycade/assets';
import { cursorMoves, FAMILIES, keymapOf } from '@ttycade/terminal';
import type { Plugin } from 'esbuild';
import { bundleGames } from './bundle-games.ts';
import { ownModule, type Target } from './target.ts';

const MARK = '// Made by ttycade export.';

export const SCRIPT_FILE: FileKind = {
  flag: '--out',
  name: 'an exported script',
  matches: (start) => start.includes(MARK),
};

/** Puts terminal-kit's key tables in the script as data, and none of its code. */
const keyTables: Plugin = {
  name: 'key tables',
  setup(build) {
    const tables = JSON.stringify(Object.fromEntries(FAMILIES.map((family) => [family, keymapOf(family)])));
    // The tables stand as a file of terminal-kit's, so that its licence goes with them.
    const file = createRequire(import.meta.url).resolve('terminal-kit');
    build.onLoad({ filter: /terminal[\\/]src[\\/]decode[\\/]keymaps\.[jt]s$/ }, () => ({
      contents: "export * from 'exported-key-tables';",
    }));
    build.onResolve({ filter: /^exported-key-tables$/ }, () => ({ path: file }));
    build.onLoad({ filter: /terminal-kit[\\/]lib[\\/]termkit\.js$/ }, () => ({
      contents: `export const FAMILIES = ${JSON.stringify(FAMILIES)}, keymapOf = (family) => (${tables})[family];`,
    }));
  },
};

/** Stands in for the modules that would load terminal-kit, so that the script needs nothing beside it. */
const withoutKit: Plugin = {
  name: 'without terminal-kit',
  setup(build) {
    build.onLoad({ filter: /terminal[\\/]src[\\/]kit[\\/]moves\.[jt]s$/ }, () => ({
      contents: `export const cursorMoves = () => (${JSON.stringify(cursorMoves())});`,
    }));
    build.onLoad({ filter: /terminal[\\/]src[\\/]kit[\\/]bar\.[jt]s$/ }, () => ({
      contents: 'export const barOf = ({ title }, columns) => title.slice(0, Math.max(0, columns));',
    }));
  },
};

const NODE: Target = {
  host: ownModule('cli/src/export/script-host'),
  library: ownModule('entry/src/index'),
  options: {
    platform: 'node',
    target: 'node20.19',
    external: ['@audio/speaker'],
    // Node prints the whole line in which an uncaught error happened.
    lineLimit: 400,
    // Bundled CommonJS asks for Node's modules through `require`.
    banner: {
      js: `#!/usr/bin/env node\n${MARK}\nconst require = (await import('node:module')).createRequire(import.meta.url);`,
    },
    plugins: [keyTables, withoutKit],
  },
};

/** One script that plays a game in a terminal, or an arcade of several. */
export async function exportScript(names: readonly string[]): Promise<string> {
  return (await bundleGames(names, NODE)).code;
}
