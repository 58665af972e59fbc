// The package managers are not pinned, so that a release which breaks new projects is noticed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { install, playBriefly } from './support/installed.ts';
import { canRun, otherNode } from './support/other-node.ts';
import { binIn, runIn, tarball, workingTree, writeFiles } from './support/package.ts';

const scratch = mkdtempSync(join(tmpdir(), 'ttycade-tools-'));
const hasNodes = canRun('other versions of Node', 'micromamba');

function putFirstOnPath(folder: string): void {
  vi.stubEnv('PATH', folder + delimiter + process.env.PATH);
  // Vitest's command sets this, and a missing package would then be found in this checkout.
  vi.stubEnv('NODE_PATH', undefined);
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }), 300_000);

describe.skipIf(!hasNodes)('on Node 24', () => {
  const host = join(scratch, 'host');

  beforeAll(async () => {
    await install(host, await tarball());
    // Yarn does not read npm's settings, and under CI it would refuse to write a first lockfile.
    const registry = (await runIn(host, 'npm', 'config', 'get', 'registry')).trim();
    vi.stubEnv('YARN_NPM_REGISTRY_SERVER', registry);
    vi.stubEnv('YARN_UNSAFE_HTTP_WHITELIST', new URL(registry).hostname);
    vi.stubEnv('YARN_ENABLE_IMMUTABLE_INSTALLS', 'false');
    vi.stubEnv('YARN_ENABLE_TELEMETRY', 'false');
    putFirstOnPath(join(await otherNode('24'), 'bin'));
    await runIn(host, 'npm', 'install', '--prefer-online', 'npm@latest', 'pnpm@latest', '@yarnpkg/cli-dist@latest');
    putFirstOnPath(binIn(host, ''));
    expect(await runIn(host, 'node', '--version')).toMatch(/^v24\./);
  }, 600_000);
  afterAll(() => vi.unstubAllEnvs());

  test.each(['npm', 'pnpm', 'yarn'])('a project installs, checks, tests, builds and plays with %s', async (manager) => {
    const project = join(scratch, `with ${manager}`);
    await runIn(scratch, 'ttycade', 'create', project);
    await runIn(project, manager, 'install');
    expect(await runIn(project, manager, 'test')).toContain('passed');
    await runIn(project, manager, 'run', 'build');
    await playBriefly(project, 'node', 'game.mjs');
    expect(await runIn(project, manager, 'start', ...(manager === 'npm' ? ['--'] : []), '--headless')).toContain(
      'Enter',
    );

    writeFiles(project, { 'test/wrong.test.ts': "export const count: number = 'one';" });
    const report = await runIn(project, manager, 'run', 'check').catch(String);
    expect(report.match(/[\w/.]+(?=\(\d+,\d+\): error)/g)).toEqual(['test/wrong.test.ts']);
  });
});

test.skipIf(!hasNodes)('npm can build under Node 22.11, as it must for a git URL', async () => {
  const clone = join(scratch, 'npm clone');
  writeFiles(clone, await workingTree());
  putFirstOnPath(join(await otherNode('22.11'), 'bin'));
  try {
    await runIn(clone, 'npm', 'install', '--force');
    expect(await runIn(clone, 'node', 'packages/cli/bin.js', '--help')).toContain('play');
  } finally {
    vi.unstubAllEnvs();
  }
});

test.skipIf(!hasNodes)('a clone that lacks the bundler, from an install under Node 22.11, mends itself', async () => {
  const clone = join(scratch, 'clone');
  const tree = await workingTree();
  const settings = String(tree['pnpm-workspace.yaml']);
  const oldNode = join(await otherNode('22.11'), 'bin');
  const loadBundler = () => runIn(clone, join(oldNode, 'node'), '--eval', "import('tsdown')");
  writeFiles(clone, { ...tree, 'pnpm-workspace.yaml': settings.replace(/^nodeVersion.*/m, '') });
  putFirstOnPath(oldNode);
  try {
    await runIn(clone, 'node', 'scripts/setup.mjs');
    await expect(loadBundler()).rejects.toThrow('binding');
    writeFiles(clone, { 'pnpm-workspace.yaml': settings });
    await runIn(clone, 'node', 'scripts/setup.mjs');
    await loadBundler();
  } finally {
    vi.unstubAllEnvs();
  }
});
