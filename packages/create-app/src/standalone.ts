import { join } from 'node:path';
import { type Files, json, readFiles } from './files.ts';
import { readManifest } from './origin.ts';
import { packageName } from './package-name.ts';
import { standaloneReadme } from './readme.ts';
import { type Template, templateFiles } from './templates.ts';
import { packTtycade } from './vendor.ts';

const TOOLS = ['@types/node', 'tsx', 'typescript', 'vitest'];
const SPEAKER = '@audio/speaker';
const HIDDEN = ['gitignore', 'yarnrc.yml'];

/** For `check` and for editors. The project's own tsconfig leaves the tests out, so that they are not built. */
const TEST_CONFIG = {
  extends: '../tsconfig.json',
  compilerOptions: { rootDir: '..', noEmit: true },
  include: ['.', '../src'],
};

/** What each project starts with. Hidden files have no dot there, since packing may leave them out. */
function skeleton(root: string): Files {
  const files = Object.entries(readFiles(join(root, 'packages/create-app/project'), ['*']));
  return Object.fromEntries(files.map(([name, content]) => [HIDDEN.includes(name) ? `.${name}` : name, content]));
}

/** A project that needs nothing but the registry's packages, made from the built ttycade in `root`. */
export async function standaloneFiles(root: string, folderName: string, template: Template): Promise<Files> {
  const { version, engines, dependencies, devDependencies } = readManifest(root);
  const ranges = { ...devDependencies, ...dependencies };
  // A package with the name of one that it uses would import itself instead.
  const name = packageName(folderName, (taken) => taken === 'ttycade' || Object.hasOwn(ranges, taken));
  const tarball = `vendor/ttycade-${version}.tgz`;
  const tools = [...TOOLS.map((tool) => [tool, ranges[tool]]), ['ttycade', `file:${tarball}`]];
  const manifest = {
    name,
    version: '0.1.0',
    description: template.description,
    keywords: ['ttycade-game'],
    type: 'module',
    engines,
    exports: { '.': './dist/game.js', './package.json': './package.json' },
    bin: { [name]: 'game.mjs' },
    files: ['dist', 'assets', 'game.mjs'],
    scripts: {
      start: 'node --import tsx src/main.ts',
      dev: 'ttycade dev src/game.ts',
      test: 'vitest run',
      check: 'tsc --project test',
      build: 'node build.js',
      page: 'ttycade export . --out game.html',
      prepack: 'node build.js',
    },
    // The command holds all else that it needs, and is silent without this.
    optionalDependencies: { [SPEAKER]: ranges[SPEAKER] },
    devDependencies: Object.fromEntries(tools.sort()),
    peerDependencies: { ttycade: '*' },
    peerDependenciesMeta: { ttycade: { optional: true } },
    // These work without their install scripts, so npm need not ask about them.
    allowScripts: { 'cpu-features': false, esbuild: false, ssh2: false },
  };
  return {
    'package.json': json(manifest),
    'README.md': standaloneReadme(name, template),
    'test/tsconfig.json': json(TEST_CONFIG),
    ...skeleton(root),
    ...templateFiles(template, name),
    [tarball]: await packTtycade(root),
  };
}
