import { bestTimes, type Row, type Suite } from '../suite.ts';
import { terminalKitRenderer, ttycadeRenderer } from './renderers.ts';
import { FRAMES, framesOf, scenes } from './scenes.ts';
import { verify } from './verify.ts';

const PASSES = 5;
const TARGET = 10;

async function measure(scene: string): Promise<Row> {
  const frames = framesOf(scene);
  const ours = await verify(ttycadeRenderer(), frames);
  const theirs = await verify(terminalKitRenderer(), frames);
  const jobs = [ttycadeRenderer(), terminalKitRenderer()].map((render) => () => {
    for (const rgba of frames) render(rgba);
  });
  const [ourTime, theirTime] = bestTimes(PASSES, jobs);
  const failures = [];
  if (ours.wrong > 0) failures.push(`ttycade drew ${ours.wrong} wrong pixels`);
  if (theirs.wrong > 0) failures.push(`terminal-kit drew ${theirs.wrong} wrong pixels`);
  if (theirTime < TARGET * ourTime) failures.push(`under ${TARGET} times as fast`);
  const perFrame = (bytes: number): string => Math.round(bytes / FRAMES).toLocaleString('en');
  const cells = {
    scene,
    ms: (ourTime / FRAMES).toFixed(3),
    'kit ms': (theirTime / FRAMES).toFixed(3),
    faster: `${(theirTime / ourTime).toFixed(1)}x`,
    bytes: perFrame(ours.bytes),
    'kit bytes': perFrame(theirs.bytes),
    smaller: `${(theirs.bytes / ours.bytes).toFixed(2)}x`,
    picture: ours.wrong + theirs.wrong === 0 ? 'exact' : 'wrong',
  };
  return { cells, failures };
}

export const flush: Suite = {
  name: 'flush',
  description: `a frame of 200x50 half-block cells, beside terminal-kit (target: ${TARGET} times as fast)`,
  async *run() {
    for (const scene of Object.keys(scenes)) yield await measure(scene);
  },
};
