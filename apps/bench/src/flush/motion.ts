import type { Row, Suite } from '../suite.ts';
import { OTHER_MODES } from './modes.ts';
import { motionScenes } from './motion-scenes.ts';
import { enlarge, ttycadeRenderer, whole } from './ours.ts';
import { framesOf } from './scenes.ts';
import { compare, verify } from './verify.ts';

/** One whole turn of the roaming camera. */
const FRAMES = 80;
const LEAST_GAIN = 1.5;
/** Shown for its cost. Nothing can shift by half a cell. */
const CANNOT_GAIN = 'odd';

/** The first frame is left out: it is a full repaint either way. */
export const meanBytes = ([, ...outputs]: Uint8Array[]): number =>
  outputs.reduce((sum, { length }) => sum + length, 0) / outputs.length;

async function measure(scene: string): Promise<Row> {
  const halfBlocks = framesOf(motionScenes[scene], FRAMES);
  const cells: Row['cells'] = { scene };
  const failures = [];
  for (const mode of ['half-block', ...OTHER_MODES] as const) {
    const frames = halfBlocks.map((rgba) => enlarge(rgba, mode));
    const shifted = frames.map(await ttycadeRenderer({ mode }));
    const plain = frames.map(await ttycadeRenderer({ mode, shifts: false }));
    const gain = meanBytes(plain) / meanBytes(shifted);
    const wrong = await (mode === 'half-block' ? verify(shifted, frames) : compare(shifted, plain));
    if (mode === 'half-block')
      Object.assign(cells, { bytes: whole(meanBytes(shifted)), plain: whole(meanBytes(plain)) });
    cells[mode] = gain.toFixed(1);
    if (wrong > 0) failures.push(`${mode} is drawn wrongly`);
    if (gain < LEAST_GAIN && scene !== CANNOT_GAIN) failures.push(`${mode} gains too little`);
  }
  return { cells, failures };
}

export const motion: Suite = {
  name: 'motion',
  description: `half-block bytes a frame with shifts and without, and the gain in each mode (target: ${LEAST_GAIN})`,
  async *run() {
    for (const scene of Object.keys(motionScenes)) yield await measure(scene);
  },
};
