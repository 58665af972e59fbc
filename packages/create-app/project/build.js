// Compiles the game into `dist`, for others to import, and exports it as `game.mjs`, which needs only Node.
// `dist` lies beside `src`, so `../assets` means the same in both.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { register } from 'tsx/esm/api';

const require = createRequire(import.meta.url);

// What it prints goes to stderr, since scripts read the output of `npm pack`.
function runTool(name, command, ...args) {
  const manifest = require.resolve(`${name}/package.json`);
  const program = join(dirname(manifest), require(manifest).bin[command]);
  if (spawnSync(process.execPath, [program, ...args], { stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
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

rmSync('dist', { recursive: true, force: true });
runTool('typescript', 'tsc');

// From here on, names resolve as they do under `start`.
register();
for (const file of readdirSync('dist', { recursive: true })) {
  if (/\.[cm]?js$/.test(file)) replaceAliases(join('dist', file));
}

runTool('ttycade', 'ttycade', 'export', 'src/main.ts', '--out', 'game.mjs');
