import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { escapePath } from 'tinyglobby';

const members = ['packages', 'apps'].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));

/** An app goes by its package's name: its folder may have any name, even that of a package. */
function nameOf(member: string): string {
  if (!member.startsWith('apps/')) return member.split('/')[1] ?? 'repo';
  return JSON.parse(readFileSync(`${member}/package.json`, 'utf8')).name;
}

/** One project for each package or app that has tests, and one for the tests of the repository as a whole. */
export default [...members, '.']
  .filter((member) => existsSync(`${member}/test`))
  .map((member) => ({
    extends: true as const,
    test: { name: nameOf(member), include: [`${escapePath(member)}/test/**/*.test.ts`] },
  }));
