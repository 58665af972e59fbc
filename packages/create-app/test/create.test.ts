import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createProject } from '@ttycade/create-app';
import fc from 'fast-check';
import validate from 'validate-npm-package-name';
import { afterAll, expect, test } from 'vitest';
import { filesIn, manifestIn, ROOT, writeFiles } from '../../../test/support/package.ts';

const scratch = mkdtempSync(join(tmpdir(), 'ttycade create '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const GAME = "export default defineGame({\n  name: 'starter',\n});\n";
const LOCKFILE = 'as it was';

/** A ttycade with no engine in it. test/install.test.ts makes projects from the real one. */
function smallOrigin(more = {}) {
  const root = mkdtempSync(join(scratch, 'origin '));
  writeFiles(root, {
    'package.json': readFileSync(join(ROOT, 'package.json')),
    'packages/create-app/project/gitignore': 'node_modules/\n',
    'dist/templates/starter/src/game.ts': GAME,
    ...more,
  });
  return { root, isSource: false };
}

const usual = smallOrigin();
const create = (cwd, folder, origin = usual, template = 'starter') =>
  createProject(origin, { cwd, folder, template }, () => {});
const emptyFolder = () => mkdtempSync(join(scratch, 'cwd '));

async function nameFor(folder) {
  const cwd = emptyFolder();
  await create(cwd, folder);
  const { name } = manifestIn(join(cwd, folder));
  expect(validate(name).validForNewPackages).toBe(true);
  expect(readFileSync(join(cwd, folder, 'src/game.ts'), 'utf8')).toBe(GAME.replace('starter', name));
  return name;
}

test.each([
  ['My Game', 'my-game'],
  ['games/Crème Brûlée!/', 'creme-brulee'],
  [`Bob's "$&" \${game}`, 'bobs-game'],
  ['_.node_modules', 'node-modules'],
  ['HTTP', 'http-game'],
  ['ttycade', 'ttycade-game'],
  ['vitest', 'vitest-game'],
])('the folder %j gives the package %j', async (folder, name) => {
  expect(await nameFor(folder)).toBe(name);
});

test('names with no Latin letters stay apart', async () => {
  expect(await nameFor('Игра')).not.toBe(await nameFor('ゲーム'));
});

test('any folder gives a name that npm accepts and that is safe in code', async () => {
  const folders = fc.string({ unit: 'grapheme', maxLength: 12 }).map((text) => `${text.replace(/[/\p{Cc}]/gu, '')}~`);
  const isPlain = async (folder) => /^[a-z0-9-]+$/.test(await nameFor(folder));
  await fc.assert(fc.asyncProperty(folders, isPlain), { seed: 1, numRuns: 30 });
});

test('an empty folder is used, and named after itself', async () => {
  const cwd = join(emptyFolder(), 'Here');
  mkdirSync(cwd);
  await create(cwd, '.');
  expect([manifestIn(cwd).name, existsSync(join(cwd, '.gitignore'))]).toEqual(['here', true]);
});

test.each([
  ['full', 'already holds files'],
  ['full/.keep', 'a file is in the way'],
  ['full/.keep/game', 'a file is in the way'],
  [`new/${'long'.repeat(100)}`, 'the name is too long'],
  ['bell\x07', '"bell\\x07" has a control character'],
  [' ', 'needs a name'],
])('bad folder %# is refused, and nothing changes', async (folder, message) => {
  const cwd = emptyFolder();
  writeFiles(cwd, { 'full/.keep': 'mine' });
  await expect(create(cwd, folder)).rejects.toThrow(message);
  expect(readdirSync(cwd, { recursive: true })).toEqual(['full', join('full', '.keep')]);
  expect(readFileSync(join(cwd, 'full/.keep'), 'utf8')).toBe('mine');
});

test('an unknown template is refused with the nearest', async () => {
  await expect(create(emptyFolder(), 'game', usual, '../startr')).rejects.toThrow('Did you mean "starter"?');
});

test.each([
  ['fails', "console.error('No network'); process.exit(1);", 'No network'],
  ['is interrupted', "process.kill(process.pid, 'SIGINT'); setInterval(() => {}, 1000);", ''],
  ['ends well just as a signal comes', "process.kill(process.ppid, 'SIGINT');", ''],
])('if joining the workspace %s, the checkout is left as it was', async (_, ending, message) => {
  const origin = smallOrigin({
    'pnpm-workspace.yaml': '',
    'pnpm-lock.yaml': LOCKFILE,
    'scripts/setup.mjs': `(await import('node:fs')).writeFileSync('pnpm-lock.yaml', 'changed'); ${ending}`,
  });
  mkdirSync(join(origin.root, 'apps/empty'), { recursive: true });
  const before = filesIn(origin.root);
  for (const folder of ['apps/new', 'apps/empty']) {
    await expect(create(origin.root, folder, origin)).rejects.toThrow(message || Error);
  }
  expect([filesIn(origin.root), readdirSync(join(origin.root, 'apps'))]).toEqual([before, ['empty']]);
  expect(readFileSync(join(origin.root, 'pnpm-lock.yaml'), 'utf8')).toBe(LOCKFILE);
});
