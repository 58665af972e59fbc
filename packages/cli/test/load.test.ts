import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ttycade } from '../../../test/support/quick-build.ts';
import { folderOf } from '../../assets/test/files.ts';

const installed = (name: string) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ type: 'module', keywords: ['ttycade-game'] }),
  [`node_modules/${name}/word.cjs`]: `module.exports = 'from ${name}';`,
});

test('each of two games in one process has its own modules and its own stack', () => {
  const game = `export default { name: 'a', description: require('./word.cjs'.trim()) + new Error().stack.split('\\n')[1], scenes: { only: {} } };`;
  const cwd = folderOf({
    'package.json': JSON.stringify({ dependencies: { one: '*', two: '*' } }),
    ...installed('one'),
    ...installed('two'),
    'node_modules/one/index.js': game,
    'node_modules/two/index.js': game,
  });
  const [node, ...args] = ttycade('play', '--help');
  const help = execFileSync(node, args, { cwd, encoding: 'utf8' });
  for (const name of ['one', 'two'])
    expect(help).toMatch(new RegExp(`^ +${name} +from ${name} .*${name}.index\\.js:1`, 'm'));
});
