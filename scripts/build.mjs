// Builds what the root package ships. As `prepare` it also runs in npm's clone of a git URL, where there is no
// workspace: the packages find each other through `paths` in tsconfig.json, and their libraries in the root.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

// Under a Node that the bundler does not list, such as 22.11, npm leaves out its native part.
const lacksBinding =
  existsSync('node_modules/@rolldown') &&
  !readdirSync('node_modules/@rolldown').some((name) => name.startsWith('binding-'));

// `npm pack` may be the first command in a fresh checkout.
if (lacksBinding || !existsSync('node_modules/tsdown')) await import('./setup.mjs');
const { build } = await import('tsdown');

const LIBRARY = { ttycade: 'packages/entry/src/index.ts', testing: 'packages/testing/src/index.ts' };

const COMMON = {
  config: false,
  fixedExtension: false,
  // `npm pack` passes this output on, and scripts read the tarball's name from it.
  logLevel: 'warn',
  checks: { pluginTimings: false },
  // A library that the root package does not list fails the build, rather than ship without its licence.
  deps: { onlyBundle: [] },
};

// One build, so that all entries share one engine: a component is known by its identity.
await build({
  ...COMMON,
  entry: {
    ...LIBRARY,
    cli: 'packages/cli/src/main.ts',
    'serve-worker': 'packages/cli/src/serve-worker.ts',
  },
  // Node is slow to open each module, so all that a game starts with goes into one.
  outputOptions: { codeSplitting: { groups: [{ name: 'library', test: /packages.entry.src.index\.ts$/ }] } },
  dts: { entry: Object.values(LIBRARY), compilerOptions: { stripInternal: true } },
});

// Apart, or it would load the whole library for the little that it shares.
await build({ ...COMMON, entry: ['packages/local/src/sound/sound-process.ts'], clean: false, dts: false });

// The bundler ties a comment to the code before it. So in an object type, a one-line comment ends up on the line before,
// where an editor does not show it. And the comment of a type that is left out stays, above the next one's.
for (const name of readdirSync('dist').filter((file) => file.endsWith('.d.ts'))) {
  const text = readFileSync(`dist/${name}`, 'utf8')
    .replace(/^( *)(\/\*\*.*?\*\/) ?(?=\S)/gm, '$1$2\n$1')
    .replace(/^( *)([^\s/*].*?) (\/\*\*.*\*\/)$/gm, '$1$2\n$1$3')
    .replace(/^\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n(?=\/\*\*|\/\/#endregion)/gm, '');
  writeFileSync(`dist/${name}`, text);
}

// It also drops the `type` from exports, so `instanceof Menu` would pass the type check and then fail to load.
const EXPORTS = /(?<=^export \{ ).*(?= \};$)/m;
const values = EXPORTS.exec(readFileSync('dist/ttycade.js', 'utf8'))[0].split(', ').map(exportedName);
const mark = (each) => (values.includes(exportedName(each)) || each.startsWith('type ') ? each : `type ${each}`);
const types = readFileSync('dist/ttycade.d.ts', 'utf8');
writeFileSync(
  'dist/ttycade.d.ts',
  types.replace(EXPORTS, (list) => list.split(', ').map(mark).join(', ')),
);

function exportedName(specifier) {
  return specifier.split(' ').at(-1);
}

// What `ttycade export` bundles with a game. Each module stays a file, so that a game leaves out those it does not use.
await build({
  ...COMMON,
  entry: [
    'entry/src/*.ts',
    'entry/src/hosts/*.ts',
    'pack/src/index.ts',
    'audio/src/index.ts',
    'cli/src/export/script-host.ts',
  ].map((path) => `packages/${path}`),
  root: 'packages',
  outDir: 'dist/modules',
  unbundle: true,
  dts: false,
  outputOptions: { comments: { jsdoc: false } },
});
writeFileSync('dist/modules/package.json', JSON.stringify({ type: 'module', sideEffects: false }));

/** The libraries that a package needs, itself or through other packages. */
function librariesOf(name) {
  const { dependencies = {} } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  return Object.entries(dependencies).flatMap(([key, range]) =>
    key.startsWith('@ttycade/') ? librariesOf(key.slice('@ttycade/'.length)) : [[key, range]],
  );
}

function copyTemplate(name, folder) {
  for (const part of ['src', 'test', 'assets'].filter((part) => existsSync(`${folder}/${part}`))) {
    // With no filter, Node 22 on Windows ends silently under a path such as C:\Users\José.
    cpSync(`${folder}/${part}`, `dist/templates/${name}/${part}`, { recursive: true, filter: () => true });
  }
}

// A project made by 0.1.0 packs a copy of the library, and has to depend on these.
writeFileSync('dist/libraries.json', JSON.stringify(Object.fromEntries(librariesOf('entry').sort())));
copyTemplate('starter', 'packages/create-app/starter');

for (const app of readdirSync('apps')) {
  const entry = `apps/${app}/src/game.ts`;
  if (!existsSync(entry)) continue;
  if (app !== 'starter') copyTemplate(app, `apps/${app}`);
  // `dist` is flat and lies beside `src`, so `../assets` means the same in both.
  await build({
    ...COMMON,
    entry: { game: entry },
    outDir: `apps/${app}/dist`,
    dts: false,
    deps: { ...COMMON.deps, neverBundle: ['ttycade'] },
  });
}
