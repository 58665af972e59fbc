import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

const entryOf = (name: string): string => fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url));

// The games that tests start in a pty inherit these.
process.env.TTYCADE_MUTE = '1';
process.env.XDG_DATA_HOME = join(tmpdir(), `ttycade-test-saves-${process.pid}`);

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^ttycade$/, replacement: entryOf('entry') },
      { find: /^ttycade\/testing$/, replacement: entryOf('testing') },
      { find: /^@ttycade\/(.+)$/, replacement: entryOf('$1') },
    ],
  },
  test:
    mode === 'slow'
      ? {
          include: ['test/**/*.slow.ts', 'packages/*/test/**/*.slow.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 120_000,
        }
      : {
          projects,
          globalSetup: 'test/support/quick-build.ts',
          // Generous, because tests on a real pty share the machine with all the others.
          testTimeout: 60_000,
          // No module holds state, so files can share one loaded engine. Many tests wait on a pty, hence the spare worker.
          isolate: false,
          maxWorkers: availableParallelism() + 1,
        },
}));
