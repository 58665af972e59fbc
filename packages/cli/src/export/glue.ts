import { readFileSync } from 'node:fs';
import { type Compressed, mp3ProgramUrl } from '@ttycade/audio';
import type { Pack } from '@ttycade/pack';
import type { Plugin } from 'esbuild';
import { LIBRARY } from '../load/library.ts';
import type { Needs } from './game-code.ts';
import { ownModule, type Target } from './target.ts';

export const MAIN = 'exported:main';

export interface Contents {
  readonly games: readonly (Needs & { readonly name: string; readonly code: string })[];
  readonly pack: Pack;
  readonly formats: ReadonlySet<Compressed['format']>;
}

const literal = JSON.stringify;

/** The modules that join games, assets and a host. Each game has a `ttycade` of its own, to tell whose `run` is called. */
export function glue({ games, pack, formats }: Contents, { host, library }: Target): Plugin {
  const [packs, audio] = ['pack/src/index', 'audio/src/index'].map((name) => literal(ownModule(name)));
  const decoders = {
    vorbis: () => 'loadVorbisDecoder',
    mp3: () => `() => loadMp3Decoder(fromBase64("${readFileSync(new URL(mp3ProgramUrl()), 'base64')}"))`,
  };
  const listed = games.map(
    ({ name }, index) => `new PackedGame(${literal(name)}, () => import('exported:game-${index}'))`,
  );
  const lendable = Object.keys(LIBRARY).filter((name) => name !== 'run');
  const used = lendable.filter((name) => games.some(({ uses }) => uses.includes(name)));
  const modules: Record<string, string> = {
    main: `import { start } from ${literal(host)};
      import { loadMp3Decoder, loadVorbisDecoder } from ${audio};
      import { fromBase64, PackedGame } from ${packs};
      import { ${used.map((name) => `${name} as $${name}`)} } from 'exported:library';
      import { games, lent } from 'exported:shared';
      Object.assign(lent, { ${used.map((name) => `${name}: $${name}`)} });
      games.push(${listed});
      await start(games, { ${[...formats].map((format) => `${format}: ${decoders[format]()}`)} });`,
    // esbuild makes all that a game imports start lazily, which adds much code. So the library is lent, not imported.
    shared: 'export const games = [], lent = {};',
    library: `export * from ${literal(library)}; export { loadAssets, loadImage } from 'exported:assets';`,
    assets: `import { openPack } from ${packs};
      const loaders = /* @__PURE__ */ openPack(${literal(pack)});
      export const loadAssets = (folder, declare) => loaders.loadAssets(folder, declare);
      export const loadImage = (path, options) => loaders.loadImage(path, options);`,
  };
  for (const [index, { code, uses }] of games.entries()) {
    modules[`game-${index}`] = code;
    modules[`library-for-game-${index}`] = `import { games, lent } from 'exported:shared';
      export let ${lendable.map((name) => (uses.includes(name) ? `${name} = lent.${name}` : name))};
      export const run = (game, args) => games[${index}].run(game, args);`;
  }
  const namespace = 'exported';
  return {
    name: 'glue',
    setup(build) {
      build.onResolve({ filter: /^exported:/ }, ({ path }) => ({ path: path.slice(namespace.length + 1), namespace }));
      build.onResolve({ filter: /^ttycade$/, namespace }, ({ importer }) => ({
        path: `library-for-${importer}`,
        namespace,
      }));
      // What a game still imports was left to the run time when it was joined.
      build.onResolve({ filter: /^/, namespace }, ({ importer }) =>
        importer.startsWith('game-') ? { external: true } : undefined,
      );
      build.onLoad({ filter: /^/, namespace }, ({ path }) => ({ contents: modules[path], resolveDir: process.cwd() }));
    },
  };
}
