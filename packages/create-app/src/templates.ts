import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, readFiles } from './files.ts';
import type { Origin } from './origin.ts';

export const STARTER = 'starter';
const GAME = 'src/game.ts';

export interface Template {
  readonly name: string;
  readonly description: string;
  readonly folder: string;
}

/** The starter, then each demo. The build copies the same folders to `dist/templates`. */
export function findTemplates({ root, isSource }: Origin): Template[] {
  const demos = join(root, isSource ? 'apps' : 'dist/templates');
  const names = readdirSync(demos).filter((name) => name !== STARTER && existsSync(join(demos, name, GAME)));
  return [
    describe(STARTER, join(isSource ? join(root, 'packages/create-app') : demos, STARTER)),
    ...names.sort().map((name) => describe(name, join(demos, name))),
  ];
}

/** Its source, tests and assets, with the game renamed so that it does not share the template's saves. */
export function templateFiles({ folder }: Template, name: string): Files {
  const files = readFiles(folder, ['src', 'test', 'assets']);
  return { ...files, [GAME]: String(files[GAME]).replace(/(defineGame\(\{\s*name: )'[^']*'/, `$1'${name}'`) };
}

/** Read as text: to import the game would load all its assets. */
function describe(name: string, folder: string): Template {
  const description = /\bdescription: (['"])(.*)\1/.exec(readFileSync(join(folder, GAME), 'utf8'))?.[2] ?? '';
  return { name, description, folder };
}
