import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** A package may import only from those before it. */
const ORDER = [
  ...['core', 'graphics', 'render', 'encoder', 'filters', 'physics', 'ui', 'audio', 'grid', 'engine'],
  ...['pack', 'arcade', 'raster', 'pictures', 'web'],
  ...['terminal', 'assets', 'local', 'server', 'entry', 'testing', 'create-app', 'cli'],
];
const FEATURES = ['filters', 'physics', 'ui', 'audio', 'grid'];
const PORTABLE = ORDER.slice(0, ORDER.indexOf('web'));
/** The benchmark also drives the libraries that it compares with. */
const GAMES = readdirSync('apps').filter((name) => name !== 'bench');

function sourcesOf(folder: string) {
  const root = `${folder}/src`;
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  return files.map((file) => {
    const path = `${root}/${file.replaceAll('\\', '/')}`;
    const text = readFileSync(path, 'utf8');
    const imports = ts
      .preProcessFile(text)
      .importedFiles.map(({ fileName }) => [fileName, posix.join(posix.dirname(path), fileName)]);
    const isInside = ([name, target]) => name.startsWith('.') && target.startsWith(`${root}/`);
    const inside = imports.filter(isInside).map(([, target]) => target);
    return { path, text, inside, outside: imports.filter((item) => !isInside(item)).map(([name]) => name) };
  });
}

/**
 * The circles among the files and folders that share a folder. An import counts between the two that it joins at the
 * place where its paths part, so this finds circles of files and circles of folders alike. Types count too.
 */
function circlesIn(sources: { path: string; inside: string[] }[]) {
  const uses = new Map<string, Set<string>>();
  for (const { path, inside } of sources) {
    for (const target of inside) {
      const ends = [path, target].map((each) => each.split('/'));
      const depth = ends[0].findIndex((part, at) => part !== ends[1][at]) + 1;
      const [from, to] = ends.map((parts) => parts.slice(0, depth).join('/'));
      uses.set(from, (uses.get(from) ?? new Set()).add(to));
    }
  }
  const [circles, done] = [[] as string[], new Set<string>()];
  const visit = (node: string, trail: string[]) => {
    if (trail.includes(node)) circles.push([...trail.slice(trail.indexOf(node)), node].join(' -> '));
    else if (!done.has(node)) {
      for (const next of uses.get(node) ?? []) visit(next, [...trail, node]);
      done.add(node);
    }
  };
  for (const node of uses.keys()) visit(node, []);
  return circles;
}

test.each(readdirSync('packages'))('%s imports only toward core, through entries that it declares', (name) => {
  const { dependencies = {} } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  const isAllowed = (specifier: string) => {
    if (specifier.startsWith('node:')) return ![...PORTABLE, 'web'].includes(name);
    if (!specifier.startsWith('@ttycade/'))
      return Object.keys(dependencies).some((key) => `${specifier}/`.startsWith(`${key}/`));
    const other = specifier.slice('@ttycade/'.length);
    // A feature knows no terminal, so that it works for any host.
    if (FEATURES.includes(name) && other === 'encoder') return false;
    return specifier in dependencies && ORDER.slice(0, ORDER.indexOf(name)).includes(other);
  };
  expect(ORDER).toContain(name);
  const sources = sourcesOf(`packages/${name}`);
  expect(
    sources.flatMap(({ path, outside }) =>
      outside.filter((item) => !isAllowed(item)).map((item) => `${path}: ${item}`),
    ),
  ).toEqual([]);
});

test('no files and no folders import each other in a circle', () => {
  const folders = ['packages', 'apps'].flatMap((kind) => readdirSync(kind).map((name) => `${kind}/${name}`));
  expect(circlesIn([...folders, 'packages/create-app/starter'].flatMap(sourcesOf))).toEqual([]);
});

test('a circle is found, whether of files or only of their folders', () => {
  const file = (path: string, ...inside: string[]) => ({ path, inside });
  expect(circlesIn([file('a.ts', 'b.ts'), file('b.ts', 'a.ts')])).toEqual(['a.ts -> b.ts -> a.ts']);
  expect(circlesIn([file('x/a.ts', 'y/b.ts'), file('y/c.ts', 'x/d.ts')])).toEqual(['x -> y -> x']);
});

test.each(GAMES)('%s imports ttycade alone', (name) => {
  expect(new Set(sourcesOf(`apps/${name}`).flatMap(({ outside }) => outside))).toEqual(new Set(['ttycade']));
});

test('portable packages and games read no clock, no process and no unseeded randomness', () => {
  const folders = [...PORTABLE.map((name) => `packages/${name}`), ...GAMES.map((name) => `apps/${name}`)];
  const impure = /\b(Date\.now|new Date|performance\.now|Math\.random|setTimeout|setInterval)\(|\b(process|Buffer)\.\w/;
  expect(
    folders.flatMap(sourcesOf).flatMap(({ path, text }) => (impure.test(text.replace(/'[^'\n]*'/g, '')) ? [path] : [])),
  ).toEqual([]);
});
