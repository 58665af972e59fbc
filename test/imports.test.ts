import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** A package may import only from those in earlier layers. */
const LAYERS = [
  ['core'],
  ['render', 'terminal', 'audio'],
  ['filters'],
  ['physics', 'ui'],
  ['assets'],
  ['engine'],
  ['testing', 'create-app'],
  ['cli'],
];
const PORTABLE = ['core', 'render', 'filters', 'physics', 'ui'];
/** The benchmark also drives the libraries that it compares with. */
const GAMES = readdirSync('apps').filter((name) => name !== 'bench');

const layerOf = (name: string) => LAYERS.findIndex((layer) => layer.includes(name));

function sourcesOf(folder: string) {
  const root = join(folder, 'src');
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  return files.map((file) => {
    const path = join(root, file);
    const text = readFileSync(path, 'utf8');
    const imports = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    const staysInside = (name: string) =>
      name.startsWith('.') && !relative(root, join(dirname(path), name)).startsWith('..');
    return { path, text, outside: imports.filter((name) => !staysInside(name)) };
  });
}

test.each(readdirSync('packages'))('%s imports only toward core, through entries that it declares', (name) => {
  const { dependencies = {} } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  const isAllowed = (specifier: string) => {
    if (specifier.startsWith('node:')) return !PORTABLE.includes(name);
    if (!specifier.startsWith('@ttycade/'))
      return Object.keys(dependencies).some((key) => `${specifier}/`.startsWith(`${key}/`));
    return specifier in dependencies && layerOf(specifier.slice('@ttycade/'.length)) < layerOf(name);
  };
  expect(layerOf(name)).not.toBe(-1);
  const sources = sourcesOf(`packages/${name}`);
  expect(
    sources.flatMap(({ path, outside }) =>
      outside.filter((item) => !isAllowed(item)).map((item) => `${path}: ${item}`),
    ),
  ).toEqual([]);
});

test.each(GAMES)('%s imports ttycade alone', (name) => {
  expect(new Set(sourcesOf(`apps/${name}`).flatMap(({ outside }) => outside))).toEqual(new Set(['ttycade']));
});

test('portable packages and games read no clock, no process and no unseeded randomness', () => {
  const folders = [
    ...readdirSync('packages')
      .filter((name) => PORTABLE.includes(name))
      .map((name) => `packages/${name}`),
    ...GAMES.map((name) => `apps/${name}`),
  ];
  const impure = /\b(Date\.now|new Date|performance\.now|Math\.random|setTimeout|setInterval)\(|\b(process|Buffer)\.\w/;
  expect(folders.flatMap(sourcesOf).flatMap(({ path, text }) => (impure.test(text) ? [path] : []))).toEqual([]);
});
