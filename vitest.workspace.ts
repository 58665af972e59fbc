import { existsSync, readdirSync } from 'node:fs';

const members = ['packages', 'apps'].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}/test`));

/** One project for each package or app that has tests, and one for the tests of the repository as a whole. */
export default [...members, 'test'].filter(existsSync).map((folder) => ({
  extends: true as const,
  test: { name: folder.split('/').at(-2) ?? 'repo', include: [`${folder}/**/*.test.ts`] },
}));
