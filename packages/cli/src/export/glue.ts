import { readFileSync } from 'node:fs';
import { type Compressed, mp3ProgramUrl } from '@ttycade/audio';
import type { Pack } from '@ttycade/pack';
import type { Plugin } from 'esbuild';
import { ownModule, type Target } from './target.ts';

export const MAIN = 'exported:main';

export interface Contents {
  readonly games: readonly { readonly name: string; readonly code: string }[];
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
  const modules: Record<string, string> = {
    main: `import { start } from ${literal(host)};
      import { loadMp3Decoder, loadVorbisDecoder } from ${audio};
      import { fromBase64, PackedGame } from ${packs};
      import { games } from 'exported:games';
      games.push(${listed});
      await start(games, { ${[...formats].map((format) => `${format}: ${decoders[format]()}`)} });`,
    games: 'export const games = [];',
    assets: `import { openPack } from ${packs};
      const loaders = /* @__PURE__ */ openPack(${literal(pack)});
      export const loadAssets = (folder, declare) => loaders.loadAssets(folder, declare);
      export const loadImage = (path, options) => loaders.loadImage(path, options);`,
  };
  for (const [index, { code }] of games.entries()) {
    modules[`game-${index}`] = code;
    modules[`library-for-game-${index}`] = `export * from ${literal(library)};
      export { loadAssets, loadImage } from 'exported:assets';
      import { games } from 'exported:games';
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
      // esbuild keeps whatever an `import()` names, even in code that it drops.
      for (const [format, filter] of [
        ['vorbis', /^stb-vorbis$/],
        ['mp3', /^minimp3-wasm\//],
      ] as const) {
        if (!formats.has(format)) build.onResolve({ filter }, () => ({ external: true }));
      }
    },
  };
}
