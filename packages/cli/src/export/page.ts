import type { FileKind } from '@ttycade/assets';
import type { Plugin } from 'esbuild';
import { bundleGames } from './bundle-games.ts';
import { ownModule, type Target } from './target.ts';

const GENERATOR = '<meta name="generator" content="ttycade">';
const ARCADE = { name: 'ttycade', description: 'An arcade of terminal games' };

export const PAGE_FILE: FileKind = {
  flag: '--out',
  name: 'an exported page',
  matches: (start) => start.includes(GENERATOR),
};

/** A page replays nothing, and this `import()` would make esbuild start the whole engine lazily, with much more code. */
const noReplays: Plugin = {
  name: 'no replays',
  setup: (build) => build.onResolve({ filter: /^\.\/parse-recording\.[jt]s$/ }, () => ({ external: true })),
};

const BROWSER: Target = {
  host: ownModule('entry/src/hosts/page'),
  library: ownModule('entry/src/portable'),
  // A page is started with no flags and no variables, and a game may look for either.
  options: {
    platform: 'browser',
    target: 'es2022',
    define: { 'process.env': '{}', 'process.argv': '[]' },
    plugins: [noReplays],
  },
};

/** One page that plays a game, or an arcade of several. */
export async function exportPage(names: readonly string[]): Promise<string> {
  const { code, games } = await bundleGames(names, BROWSER);
  const { name, description = '' } = games.length === 1 ? games[0] : ARCADE;
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
${GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<meta name="description" content="${asText(description)}">
<title>${asText(name)}</title>
<link rel="icon" href="data:,">
<style>html { background: #000; color: #fff; }</style>
</head>
<body>
<noscript>This game needs JavaScript.</noscript>
<script type="module">
${asScript(code)}</script>
</body>
</html>
`;
}

function asText(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** HTML looks for script tags even inside strings. This escape means the same in a string, a pattern and a name. */
function asScript(code: string): string {
  return code.replace(/(?<=<\/?)s(?=cript[\s/>])/gi, (letter) => `\\u00${letter.charCodeAt(0).toString(16)}`);
}
