import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { samplesOf } from '../scripts/doc-samples.ts';

const PAGES = [
  ...readdirSync('.').filter((file) => file.endsWith('.md')),
  ...readdirSync('docs').flatMap((file) => (file.endsWith('.md') ? [`docs/${file}`] : [])),
].map((path) => ({ path, text: readFileSync(path, 'utf8') }));

test('every TypeScript sample type-checks', () => {
  const samples = new Map(
    PAGES.flatMap(({ path, text }) =>
      samplesOf(text).map(({ file, code }) => [resolve(`${path}.samples`, file).replaceAll('\\', '/'), code]),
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

test('the pages show every picture, and none that is missing', () => {
  const shown = PAGES.flatMap(({ text }) => [...text.matchAll(/[("](?:docs\/)?pictures\/([^)"]+)/g)]);
  expect([...new Set(shown.map(([, name]) => name))].sort()).toEqual(readdirSync('docs/pictures').sort());
});

test('the pictures take less than 1 MB', () => {
  const sizes = readdirSync('docs/pictures').map((name) => statSync(join('docs/pictures', name)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_000_000);
});
