import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, scratchFolder } from '../process/built.ts';
import type { Row, Suite } from '../suite.ts';
import { installOpenTui, OpenTui } from './opentui.ts';
import { FRAMES, framesOf, HEIGHT, scenes, WIDTH } from './scenes.ts';
import { OPENTUI_FLAG, ROUNDS, TIMES_OPENTUI } from './suite.ts';

const PROCESSES = 5;
const RUNNER = fileURLToPath(new URL('cold-runner.mjs', import.meta.url));

async function rivalTime(frames: Uint8Array[]): Promise<number> {
  const rival = new OpenTui(frames);
  let total = 0;
  for (let round = 0; round < ROUNDS; round++) total += await rival.time();
  rival.close();
  return total;
}

async function measure(scene: string, file: string, hasRival: boolean): Promise<Row> {
  const frames = framesOf(scenes[scene]);
  writeFileSync(file, Buffer.concat(frames));
  const args = [RUNNER, file, ...[WIDTH, HEIGHT / 2, ROUNDS].map(String)];
  let [ours, theirs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let run = 0; run < PROCESSES; run++) {
    ours = Math.min(ours, Number(execFileSync(process.execPath, args, { encoding: 'utf8' })));
    if (hasRival) theirs = Math.min(theirs, await rivalTime(frames));
  }
  const perFrame = (ms: number): string => (ms / FRAMES / ROUNDS).toFixed(3);
  const beside: Row['cells'] = { 'OpenTUI ms': perFrame(theirs), 'OpenTUI / ours': (theirs / ours).toFixed(1) };
  return {
    cells: { scene, ms: perFrame(ours), ...(hasRival ? beside : {}) },
    failures: theirs < TIMES_OPENTUI * ours ? [`under ${TIMES_OPENTUI} times OpenTUI's speed`] : [],
  };
}

/** The bytes are those whose pictures the `flush` suite checks. */
export const cold: Suite = {
  name: 'cold',
  description: `the first ${ROUNDS * FRAMES} frames of a new process, compiling included (target with ${OPENTUI_FLAG}: ${TIMES_OPENTUI} times OpenTUI's speed)`,
  async *run() {
    const hasRival = process.argv.includes(OPENTUI_FLAG);
    if (hasRival) installOpenTui();
    build();
    const file = join(scratchFolder(), 'frames');
    for (const scene of Object.keys(scenes)) yield await measure(scene, file, hasRival);
  },
};
