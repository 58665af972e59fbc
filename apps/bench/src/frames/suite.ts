import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build, builtDemos, ROOT } from '../process/built.ts';
import type { Suite } from '../suite.ts';

const PLAY = fileURLToPath(new URL('play.mjs', import.meta.url));

export const frames: Suite = {
  name: 'frames',
  description: 'a whole frame of each built demo at 80x24 and 30 frames a second, in microseconds',
  async *run() {
    const env = build();
    // Only now, as the demos load their pictures when imported.
    const { inputFor } = await import('./input.ts');
    for (const { demo } of builtDemos()) {
      const input = JSON.stringify(await inputFor(demo));
      const output = execFileSync(process.execPath, [PLAY, ROOT, demo], { env, input });
      const { parts, cpu, bytes }: { parts: number[]; cpu: number; bytes: number } = JSON.parse(String(output));
      const times = [...parts, parts.reduce((sum, part) => sum + part), cpu];
      const [tick, draw, place, flush, frame, CPU] = times.map((ms) => (1000 * ms).toFixed(1));
      const allocated = (bytes / 1000).toFixed(1);
      yield {
        cells: { ['demo'.padEnd(10)]: demo, tick, draw, place, flush, frame, CPU, 'kB allocated': allocated },
        failures: [],
      };
    }
  },
};
