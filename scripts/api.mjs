// Writes the API report and the API reference from the built types. The tests fail while either is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ENTRIES = { ttycade: 'ttycade', 'ttycade/testing': 'testing' };

/**
 * The subjects of the reference, in order: a title, the guides, and where their source starts under `packages`.
 * A name belongs to the subject with the longest start that fits its file.
 */
const SUBJECTS = [
  ['Games and scenes', ['scenes'], ['engine/', 'core/src/scenes/', 'local/']],
  ['World and systems', ['world'], ['core/src/world/', 'core/src/data/', 'core/src/hierarchy', 'core/src/schedule/']],
  ['Time, tweens and scripts', ['world', 'scripts'], ['core/src/time/']],
  ['Keys and mouse', ['input'], ['core/src/input/']],
  ['Maths and random numbers', ['world'], ['core/src/math/']],
  ['Colours, bitmaps and shapes', ['drawing'], ['graphics/', 'render/src/cells/', 'render/src/surface/']],
  ['Text and cells', ['text'], ['graphics/src/text/', 'graphics/src/characters/', 'graphics/src/font/']],
  ['Sprites, camera and particles', ['drawing', 'camera'], ['render/']],
  ['Filters and transitions', ['filters'], ['filters/']],
  ['Tile maps', ['maps'], ['render/src/tiles/']],
  ['Sight, paths and generated maps', ['grids'], ['grid/']],
  ['Movement and collisions', ['physics'], ['physics/']],
  ['Panels and widgets', ['ui'], ['ui/']],
  ['Loading files', ['assets'], ['assets/']],
  ['Sounds and music', ['sound'], ['audio/']],
  ['Saved data', ['saves'], ['core/src/saves/']],
  ['Several players', ['multiplayer'], ['core/src/players/', 'engine/src/game/player']],
  ['Printing without a game', ['printing'], ['encoder/', 'terminal/']],
  ['Testing a game', ['testing'], ['testing/']],
];

const HEAD = `# API reference

Every name that can be imported, by subject. Those under "Testing a game" come from \`ttycade/testing\`, and all others from
\`ttycade\`. The [cheat sheet](cheat-sheet.md) is the short form. \`npm run api\` writes this page from the source's comments.`;

const BARE = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const WITH_COMMENTS = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });

/** The text of each generated file, by its path, for the types in a `dist` folder. */
export function describeApi(dist) {
  const parse = (name) =>
    ts.createSourceFile(name, readFileSync(join(dist, name), 'utf8'), ts.ScriptTarget.Latest, true);
  const files = readdirSync(dist)
    .filter((name) => name.endsWith('.d.ts'))
    .map(parse);
  for (const file of files) checkComments(file);
  const declarations = declarationsIn(files);
  const sections = Object.entries(ENTRIES).map(([entry, name]) => [entry, exportsOf(parse(`${name}.d.ts`))]);
  // Only the code tells which classes are exported as mere types.
  const valueNames = Object.values(ENTRIES).flatMap((name) => exportsOf(parse(`${name}.js`)));
  const exported = sections.flatMap(([, names]) => names);
  const mentioned = reachableFrom(exported, declarations).filter((name) => !exported.includes(name));
  sections.push(['Types that those mention, which cannot be imported', mentioned]);

  const report = sections.map(
    ([title, names]) => `// ${title}\n\n${names.map((name) => print(BARE, declarations.get(name))).join('\n')}`,
  );
  return {
    'api-report.txt': `${report.join('\n\n')}\n`,
    'docs/api.md': `${reference({ exported, valueNames, mentioned }, declarations)}\n`,
  };
}

function reference({ exported, valueNames, mentioned }, declarations) {
  const isType = (name) => !valueNames.includes(name);
  // The word keeps the links to `rect` and `Rect` apart.
  const headingOf = (name) => (isType(name) ? `type ${name}` : name);
  const links = (names) => names.map((name) => `[${name}](#${anchorOf(headingOf(name))})`).join(', ');
  const code = (names) => {
    const text = names.map((name) => print(WITH_COMMENTS, declarations.get(name))).join('\n\n');
    return `\`\`\`typescript\n${joinTuples(text)}\n\`\`\``;
  };

  const index = ['| Subject | Functions and values | Types |', '| --- | --- | --- |'];
  const body = SUBJECTS.flatMap(([title, guides]) => {
    const belongs = (name) => subjectOf(name, declarations.get(name)[0]) === title;
    const names = sorted(exported.filter(belongs));
    const [values, types] = [names.filter((name) => !isType(name)), names.filter(isType)];
    const others = mentioned.filter(belongs);
    index.push(`| [${title}](#${anchorOf(title)}) | ${links(values)} | ${links(types)} |`);
    return [
      `## ${title}`,
      `Explained in ${guides.map((guide) => `[${guide}.md](${guide}.md)`).join(' and ')}.`,
      ...[...values, ...types].flatMap((name) => [`### ${headingOf(name)}`, code([name])]),
      ...(others.length > 0 ? ['### Mentioned, but not exported', code(others)] : []),
    ];
  });
  return [HEAD, index.join('\n'), ...body].join('\n\n');
}

function subjectOf(name, node) {
  // The bundler heads the declarations of each source file with its path.
  const before = node.getSourceFile().text.slice(0, node.getStart());
  const path = /^\/\/#region packages\/(.*)/.exec(before.slice(before.lastIndexOf('//#region ')))?.[1] ?? '';
  const [best] = SUBJECTS.flatMap(([title, , starts]) => starts.map((start) => ({ title, start })))
    .filter(({ start }) => path.startsWith(start))
    .sort((a, b) => b.start.length - a.start.length);
  if (best) return best.title;
  throw new Error(`"${name}", from packages/${path}, has no subject. Add its folder to SUBJECTS in scripts/api.mjs.`);
}

/** A comment that shares a line with code reads as that code's, and an editor shows it for no member. */
function checkComments({ fileName, text }) {
  const line = /^ *(?:[^\s/*].*\/\*\*.*\*\/|\/\*\*.*\*\/ *\S).*/m.exec(text)?.[0];
  if (line) throw new Error(`A comment in ${fileName} lacks a line of its own. See scripts/build.mjs.\n${line}`);
}

function print(printer, nodes) {
  return nodes
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join('\n')
    .replace(/^\/\/#(end)?region.*\n?|^\s*(#private|private .*);\n/gm, '')
    .replace(/^declare /gm, '');
}

/** The printer gives each item of a tuple a line. */
function joinTuples(text) {
  return text.replace(/\[\n([^[\]{}/]*)\]/g, (_, items) => `[${items.trim().replace(/\s+/g, ' ')}]`);
}

function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

function declarationsIn(files) {
  const declarations = new Map();
  for (const statement of files.flatMap(({ statements }) => statements)) {
    const name = (statement.declarationList?.declarations[0] ?? statement).name?.text;
    if (name) declarations.set(name, [...(declarations.get(name) ?? []), statement]);
  }
  return declarations;
}

function exportsOf({ statements }) {
  const specifiers = statements.filter(ts.isExportDeclaration).flatMap(({ exportClause }) => exportClause.elements);
  return sorted(specifiers.map(({ propertyName, name }) => (propertyName ?? name).text));
}

function reachableFrom(names, declarations) {
  const found = new Set(names);
  const visit = (node) => {
    const name = (node.typeName ?? node.exprName ?? node.expression)?.text;
    if (declarations.has(name)) found.add(name);
    ts.forEachChild(node, visit);
  };
  for (const name of found) for (const node of declarations.get(name)) visit(node);
  return sorted([...found]);
}

function sorted(names) {
  return names.toSorted((a, b) => a.localeCompare(b, 'en'));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(describeApi('dist'))) writeFileSync(path, text);
}
