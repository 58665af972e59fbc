import { bestTimes, bytesInUse, type Row, type Suite } from '../suite.ts';
import { passOver, ttycadeRenderer, whole } from './ours.ts';
import { framesOf, HEIGHT, scenes, WIDTH } from './scenes.ts';
import { verify } from './verify.ts';

const TARGET = 12;
const [ACROSS, DOWN] = [2, 5];
const [PASSES, FRAMES] = [20, 20];
/** The memory of one screen is lost in the noise of the heap. */
const SCREENS = 8;

/** A frame repeated as tiles, to ten times its size. */
function tile(rgba: Uint8Array): Uint8Array {
  const tiled = new Uint8Array(rgba.length * ACROSS * DOWN);
  const line = WIDTH * 4;
  for (let at = 0; at < tiled.length / line; at++) {
    const y = Math.floor(at / ACROSS) % HEIGHT;
    tiled.set(rgba.subarray(y * line, (y + 1) * line), at * line);
  }
  return tiled;
}

async function memoryOf(frames: Uint8Array[], size: { columns: number; rows: number }): Promise<number> {
  const before = bytesInUse();
  const renderers = await Promise.all(Array.from({ length: SCREENS }, () => ttycadeRenderer(size)));
  for (const render of renderers) passOver(frames, render)();
  return (bytesInUse() - before) / renderers.length;
}

async function measure(scene: string): Promise<Row> {
  const small = framesOf(scenes[scene], FRAMES);
  const large = small.map(tile);
  const sizes = [
    { columns: WIDTH, rows: HEIGHT / 2 },
    { columns: WIDTH * ACROSS, rows: (HEIGHT / 2) * DOWN },
  ];
  const [renderSmall, renderLarge] = await Promise.all(sizes.map((size) => ttycadeRenderer(size)));
  const wrong = await verify(large.map(renderLarge), large, sizes[1]);
  const times = bestTimes(PASSES, [passOver(small, renderSmall), passOver(large, renderLarge)]);
  const memory = [await memoryOf(small, sizes[0]), await memoryOf(large, sizes[1])];
  const failures = [];
  if (wrong > 0) failures.push(`${wrong} wrong pixels`);
  if (times[1] > TARGET * times[0]) failures.push(`over ${TARGET} times the time`);
  if (memory[1] > TARGET * memory[0]) failures.push(`over ${TARGET} times the memory`);
  const cells = {
    scene,
    'large ms': (times[1] / FRAMES).toFixed(3),
    time: (times[1] / times[0]).toFixed(1),
    'large KB': whole(memory[1] / 1000),
    memory: (memory[1] / memory[0]).toFixed(1),
  };
  return { cells, failures };
}

export const scale: Suite = {
  name: 'cells',
  description: `400x250 cells over 200x50, in time and in memory (target: ${TARGET})`,
  async *run() {
    for (const scene of Object.keys(scenes)) yield await measure(scene);
  },
};
