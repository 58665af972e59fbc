import { USUAL_TERMINAL } from '@ttycade/engine';
import { place, Surface } from '@ttycade/render';
import { Screen } from 'ttycade';
import type { Row, Suite } from '../suite.ts';
import { play } from './demos.ts';
import { meanBytes } from './motion.ts';
import { whole } from './ours.ts';
import { world } from './scenes.ts';
import { compare } from './verify.ts';

type Size = typeof USUAL_TERMINAL;
type Scroller = (size: Size, shifts: boolean) => Uint8Array[];

const FACTORS = [2, 3, 4];
const FRAMES = 40;
/** Pixels a frame, across and down. */
const STEPS = { slow: [1, 0], fast: [5, 0], fall: [0, 2], plunge: [0, 8], diagonal: [2, 2] };

/** The frames of a game that scrolls, on a screen that it fills when magnified. */
function scroll([across, down]: number[], size: Size, shifts: boolean): Uint8Array[] {
  const game = new Surface(USUAL_TERMINAL);
  const screen = new Screen({ ...size, shifts });
  const { width, height } = game.pixels;
  return Array.from({ length: FRAMES }, (_, frame) => {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) game.pixels.set(x, y, world(x + across * frame, y + down * frame));
    place(game, screen, { magnify: true });
    return screen.flush();
  });
}

async function measure(camera: string, framesOn: Scroller): Promise<Row> {
  const plain = meanBytes(framesOn(USUAL_TERMINAL, true));
  const row: Row = { cells: { camera, bytes: whole(plain) }, failures: [] };
  for (const factor of FACTORS) {
    const size = { columns: USUAL_TERMINAL.columns * factor, rows: USUAL_TERMINAL.rows * factor };
    const frames = framesOn(size, true);
    row.cells[`at ${factor}x`] = (meanBytes(frames) / plain).toFixed(1);
    if (meanBytes(frames) > factor * plain) row.failures.push(`too many bytes at ${factor}x`);
    if ((await compare(frames, framesOn(size, false), size)) > 0) row.failures.push(`wrong at ${factor}x`);
  }
  return row;
}

export const magnified: Suite = {
  name: 'magnified',
  description: `bytes a frame of a scrolling game of 80x24, and times that when magnified (target: the factor)`,
  async *run() {
    const { flappyPilot, platformerPilot } = await import('./pilots.ts');
    for (const pilotOf of [flappyPilot, platformerPilot])
      yield await measure(pilotOf().game.name, (size, shifts) => play(pilotOf(), true, shifts, size));
    for (const [camera, step] of Object.entries(STEPS))
      yield await measure(camera, (size, shifts) => scroll(step, size, shifts));
  },
};
