import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PAGES = [
  ...readdirSync('.').filter((file) => file.endsWith('.md')),
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? [`docs/${file}`] : [])),
].map((path) => ({ path, text: readFileSync(path, 'utf8') }));

test('every TypeScript sample type-checks', () => {
  // A sample that starts with a comment such as `// game.ts` can be imported by the later ones of its page.
  const samples = new Map(
    PAGES.flatMap(({ path, text }) =>
      [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
        const name = /^\/\/ ([\w/.-]+\.ts)\n/.exec(code)?.[1] ?? `sample-${index + 1}.ts`;
        return [resolve(`${path}.samples`, name).replaceAll('\\', '/'), code];
      }),
    ),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => samples.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => samples.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.includes('.samples') || ts.sys.directoryExists(path);
  const program = ts.createProgram([...samples.keys()], { ...options, noUnusedLocals: false }, host);
  const problems = [...samples.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  expect(samples.size).toBeGreaterThan(0);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test('every link within the project resolves', () => {
  const anchorsOf = (path: string) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap(({ path, text }) =>
    [...text.replace(/```.*?```|`[^`\n]*`/gs, '').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${path}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});
