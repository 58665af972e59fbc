import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Files, json } from './files.ts';
import type { Checkpoint } from './interruption.ts';
import { type Origin, readManifest, runScript } from './origin.ts';
import { packageName } from './package-name.ts';
import { memberReadme } from './readme.ts';
import { type Template, templateFiles } from './templates.ts';

export function isCheckout({ root }: Origin): boolean {
  return existsSync(join(root, 'pnpm-workspace.yaml'));
}

/** Whether a path lies directly under the checkout's `apps`. */
export function isMember(origin: Origin, path: string): boolean {
  const parent = dirname(path);
  return isCheckout(origin) && existsSync(parent) && realpathSync(parent) === realpathSync(join(origin.root, 'apps'));
}

/** A project that uses the checkout's source and tools, as the demos do. */
export function memberFiles(root: string, folderName: string, template: Template): Files {
  const apps = readdirSync(join(root, 'apps')).map((app) => join(root, 'apps', app));
  const taken = apps.filter((app) => existsSync(join(app, 'package.json'))).map((app) => readManifest(app).name);
  const name = packageName(folderName, (candidate) => taken.includes(`ttycade-${candidate}`));
  const manifest = {
    name: `ttycade-${name}`,
    private: true,
    type: 'module',
    scripts: {
      start: 'node --import tsx src/main.ts',
      dev: 'node --import tsx ../../packages/cli/src/main.ts dev src/game.ts',
      test: 'npm --prefix ../.. test -- --project apps',
      build: 'npm --prefix ../.. run build',
    },
    dependencies: { ttycade: 'workspace:*' },
  };
  return {
    'package.json': json(manifest),
    'README.md': memberReadme(name, template),
    '.gitignore': 'node_modules/\ndist/\n',
    ...templateFiles(template, name),
  };
}

/** Adds the new member to the lockfile, without which the next fresh install would be refused. */
export async function joinWorkspace(origin: Origin, checkpoint: Checkpoint): Promise<void> {
  await checkpoint();
  const lockfile = join(origin.root, 'pnpm-lock.yaml');
  const before = readFileSync(lockfile);
  try {
    runScript(origin, 'setup.mjs', '--update-lockfile');
    await checkpoint();
  } catch (error) {
    writeFileSync(lockfile, before);
    throw error;
  }
}
