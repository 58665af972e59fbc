import { expect, test } from 'vitest';
import { workingTree } from './support/package.ts';

const files = Object.entries(await workingTree());

function find(paths: RegExp, pattern: RegExp): string[] {
  return files
    .filter(([path]) => paths.test(path))
    .flatMap(([path, content]) => (String(content).match(pattern) ?? []).map((found) => `${path}: ${found}`));
}

test('documented commands work in PowerShell, which may lack `&&` and drops a bare `--`', () => {
  const command = /\b(npm|npx|pnpm|yarn|ttycade|cd|mkdir) [^`\n]*( && | -- )/g;
  expect(find(/\.md$|\/readme\.ts$/, command)).toEqual([]);
});

test('every cpSync has a filter, without which Node 22 on Windows ends silently under a path with an accent', () => {
  const calls = find(/(?<!build-of-0\.1\.0)\.(ts|m?js)$/, /\bcpSync\([^;]*;/g);
  expect(calls.filter((call) => !call.includes('filter'))).toEqual([]);
});
