// Compiles the game into `dist`, and puts it with a copy of ttycade into `standalone`, for players who have none.
// Both lie beside `src`, so `../assets` means the same in all three.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { register } from 'tsx/esm/api';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

// Not `cpSync`: it cannot read Yarn's archives, and on Windows it ends Node under a path that is not ASCII.
function copy(from, to) {
  if (statSync(from).isDirectory()) {
    for (const name of readdirSync(from)) copy(join(from, name), join(to, name));
  } else {
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, readFileSync(from));
  }
}

/** The built file that a name from tsconfig's `paths` or the package's `imports` stands for, as a URL. */
function builtFile(name) {
  try {
    const source = import.meta.resolve(name).replace(/\?.*/, '');
    const built = source.replace(`${pathToFileURL('src')}/`, () => `${pathToFileURL('dist')}/`);
    const url = built.replace(/\.([cm]?)[jt]sx?$/, '.$1js');
    return url.startsWith(`${pathToFileURL('dist')}/`) && existsSync(fileURLToPath(url)) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The names that a file imports or requires, last first. */
function importedNames(file, code) {
  const ts = require('typescript');
  const names = [];
  const visit = (node) => {
    const callee = ts.isCallExpression(node) && node.expression;
    const isImport = callee && (callee.kind === ts.SyntaxKind.ImportKeyword || callee.text === 'require');
    const name = isImport ? node.arguments[0] : node.moduleSpecifier;
    if (name && ts.isStringLiteralLike(name)) names.unshift({ name: name.text, start: name.getStart(), end: name.end });
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true));
  return names;
}

// tsc leaves such names as they are, and they would lead nowhere, or back to `src`.
function replaceAliases(file) {
  const folder = pathToFileURL(dirname(file)).href;
  let code = readFileSync(file, 'utf8');
  for (const { name, start, end } of importedNames(file, code)) {
    const url = !name.startsWith('.') && builtFile(name);
    if (!url) continue;
    const path = `./${posix.relative(folder, url)}`;
    const literal = JSON.stringify(file.endsWith('.cjs') ? decodeURIComponent(path) : path);
    code = code.slice(0, start) + literal + code.slice(end);
  }
  writeFileSync(file, code);
}

for (const folder of ['dist', 'standalone']) rmSync(folder, { recursive: true, force: true });

const tsc = join(folderOf('typescript'), 'bin/tsc');
if (spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status !== 0) process.exit(1);

// From here on, names resolve as they do under `start`.
register();
for (const file of readdirSync('dist', { recursive: true })) {
  if (/\.[cm]?js$/.test(file)) replaceAliases(join('dist', file));
}

const ttycade = folderOf('ttycade');
const modules = readdirSync(join(ttycade, 'dist')).filter((name) => !/\.d\.ts$|^templates$/.test(name));
copy('dist', 'standalone');
for (const file of ['package.json', 'LICENSE', ...modules.map((name) => join('dist', name))]) {
  copy(join(ttycade, file), join('standalone/ttycade', file));
}

// A package can import itself by name, so under this manifest `import 'ttycade'` finds the copy.
const { imports } = require('./package.json');
const manifest = { name: 'ttycade', type: 'module', exports: './ttycade/dist/ttycade.js', imports };
writeFileSync('standalone/package.json', JSON.stringify(manifest));
