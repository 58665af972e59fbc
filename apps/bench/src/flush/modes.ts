import { cellSize } from '@ttycade/render';
import type { Mode } from 'ttycade';
import { bestTimes, type Row, type Suite } from '../suite.ts';
import { enlarge, passOver, ttycadeRenderer } from './ours.ts';
import { framesOf, HEIGHT, plasmaAt, scenes, WIDTH } from './scenes.ts';
import { compare } from './verify.ts';

export const OTHER_MODES = ['quadrant', 'sextant', 'octant', 'braille', 'ascii'] as const;
const TARGET = 3;
/** Where every pixel of a cell has a colour of its own. */
const FINE_TARGET = 10;
const PASSES = 12;
/** Few, as a frame of octants is 320 KB. */
const FRAMES = 40;

/** Plasma at a mode's own resolution, so that every pixel of a cell has a colour of its own. */
function finePlasma(mode: Mode): Uint8Array[] {
  const cell = cellSize(mode);
  const width = WIDTH * cell.width;
  return Array.from({ length: FRAMES }, (_, frame) => {
    const rgba = Buffer.alloc((width * cell.height * HEIGHT * 4) / 2, 255);
    for (let at = 0; at < rgba.length / 4; at++) {
      const color = plasmaAt((at % width) / cell.width, (2 * Math.floor(at / width)) / cell.height, frame);
      rgba.writeUIntBE(color, at * 4, 3);
    }
    return rgba;
  });
}

async function measure(scene: string, target: number, framesIn: (mode: Mode) => Uint8Array[]): Promise<Row> {
  const failures: string[] = [];
  const jobs = [];
  for (const mode of ['half-block', ...OTHER_MODES] as const) {
    const frames = framesIn(mode);
    const [shifted, plain] = [await ttycadeRenderer({ mode }), await ttycadeRenderer({ mode, shifts: false })];
    if ((await compare(frames.map(shifted), frames.map(plain))) > 0) failures.push(`${mode} is drawn wrongly`);
    jobs.push(passOver(frames, shifted));
  }
  const [base, ...times] = bestTimes(PASSES, jobs);
  const slow = OTHER_MODES.filter((_, at) => times[at] > target * base);
  if (slow.length > 0) failures.push(`over ${target} times in ${slow.join(', ')}`);
  const ratios = Object.fromEntries(OTHER_MODES.map((mode, at) => [mode, (times[at] / base).toFixed(1)]));
  return { cells: { scene, 'half-block ms': (base / FRAMES).toFixed(3), ...ratios }, failures };
}

export const modes: Suite = {
  name: 'modes',
  description: `the time for the same 200x50 cells in each mode, over half-block's (target: ${TARGET}, or ${FINE_TARGET} at the mode's own resolution)`,
  async *run() {
    for (const [name, scene] of Object.entries(scenes)) {
      const frames = framesOf(scene, FRAMES);
      yield await measure(name, TARGET, (mode) => frames.map((rgba) => enlarge(rgba, mode)));
    }
    yield await measure('fine', FINE_TARGET, finePlasma);
  },
};
