import { place, Surface } from '@ttycade/render';
import { Screen } from 'ttycade';
import type { Row, Suite } from '../suite.ts';
import { whole } from './ours.ts';
import { world } from './scenes.ts';
import { compare } from './verify.ts';

const GAME = { columns: 64, rows: 20 };
const FACTORS = [2, 3, 4];
const FRAMES = 40;
/** Pixels a frame, across and down. */
const STEPS = { slow: [1, 0], fast: [5, 0], fall: [0, 2], plunge: [0, 6], diagonal: [2, 2] };

/** The frames of a game that scrolls, on a screen that it fills when magnified. */
function scroll([across, down]: number[], factor: number, shifts: boolean): Uint8Array[] {
  const game = new Surface(GAME);
  const screen = new Screen({ columns: GAME.columns * factor, rows: GAME.rows * factor, shifts });
  const { width, height } = game.pixels;
  return Array.from({ length: FRAMES }, (_, frame) => {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) game.pixels.set(x, y, world(x + across * frame, y + down * frame));
    place(game, screen, { magnify: true });
    return screen.flush();
  });
}

const meanBytes = ([, ...frames]: Uint8Array[]): number =>
  frames.reduce((sum, { length }) => sum + length, 0) / frames.length;

async function measure(camera: string, step: number[]): Promise<Row> {
  const plain = meanBytes(scroll(step, 1, true));
  const row: Row = { cells: { camera, bytes: whole(plain) }, failures: [] };
  for (const factor of FACTORS) {
    const frames = scroll(step, factor, true);
    const size = { columns: GAME.columns * factor, rows: GAME.rows * factor };
    row.cells[`at ${factor}x`] = (meanBytes(frames) / plain).toFixed(1);
    if (meanBytes(frames) > factor * plain) row.failures.push(`too many bytes at ${factor}x`);
    if ((await compare(frames, scroll(step, factor, false), size)) > 0) row.failures.push(`wrong at ${factor}x`);
  }
  return row;
}

export const magnified: Suite = {
  name: 'magnified',
  description: `bytes a frame of a scrolling game of ${GAME.columns}x${GAME.rows}, and times that when magnified (target: the factor)`,
  async *run() {
    for (const [camera, step] of Object.entries(STEPS)) yield await measure(camera, step);
  },
};
