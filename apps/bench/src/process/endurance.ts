import { execFileSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Suite } from '../suite.ts';
import { build, builtDemos } from './built.ts';

const HOUR = fileURLToPath(new URL('hour.mjs', import.meta.url));
const MOST_RESIDENT = 120e6;
const MOST_GROWTH = 1e6;

interface Hour {
  readonly heaps: number[];
  readonly resident: number;
  readonly starts: number;
}

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

export const endurance: Suite = {
  name: 'endurance',
  description: 'an hour of random play of each demo (target: a flat heap, and under 120 MB resident)',
  async *run() {
    const env = build();
    for (const { demo, game } of builtDemos()) {
      const output = execFileSync(process.execPath, ['--expose-gc', HOUR, pathToFileURL(game).href], { env });
      const { heaps, resident, starts }: Hour = JSON.parse(String(output));
      // The least of each stretch, since what a scene holds comes and goes while a leak only adds.
      const [early, late] = [Math.min(...heaps.slice(10, 20)), Math.min(...heaps.slice(50))];
      const failures = late - early > MOST_GROWTH ? ['the heap grows'] : [];
      if (resident > MOST_RESIDENT) failures.push('over 120 MB');
      const cells = {
        ['demo'.padEnd(10)]: demo,
        'heap MB, minutes 11-20': megabytes(early),
        '51-60': megabytes(late),
        'peak resident MB': megabytes(resident),
        starts: String(starts),
      };
      yield { cells, failures };
    }
  },
};
