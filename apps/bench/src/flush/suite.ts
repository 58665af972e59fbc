import { bestTimes, type Row, type Suite } from '../suite.ts';
import { installOpenTui, OpenTui } from './opentui.ts';
import { passOver, ttycadeRenderer, whole } from './ours.ts';
import { terminalKitRenderer } from './renderers.ts';
import { FRAMES, framesOf, scenes } from './scenes.ts';
import { verify } from './verify.ts';

export const OPENTUI_FLAG = '--opentui';
/** Several passes in a turn, as the first finds the processor's caches full of the other's data. */
const [KIT_PASSES, TURNS, PASSES_IN_A_TURN] = [3, 12, 5];
const TIMES_KIT = 10;
export const TIMES_OPENTUI = 3;
const MOST_BYTES: Record<string, number> = {
  still: 100,
  sprites: 16_000,
  scroll: 2500,
  fall: 2500,
  parallax: 2700,
  plasma: 350_000,
};
/** Bytes are the mean of this many rounds of a scene, of which the very first frame is a full repaint. */
export const ROUNDS = 4;

const perFrame = (ms: number): string => (ms / FRAMES).toFixed(3);

async function measure(scene: string, rival: OpenTui | undefined, frames: Uint8Array[]): Promise<Row> {
  const failures: string[] = [];
  async function bytesOf(name: string, outputs: Uint8Array[]): Promise<number> {
    // Later rounds repeat the pictures. Only ours depends on more than the last frame.
    const wrong = await verify(name === 'ttycade' ? outputs : outputs.slice(0, FRAMES), frames);
    if (wrong > 0) failures.push(`${name} drew ${wrong} wrong pixels`);
    return outputs.reduce((sum, { length }) => sum + length, 0) / outputs.length;
  }
  const rounds = Array.from({ length: ROUNDS }, () => frames).flat();
  const bytes = await bytesOf('ttycade', rounds.map(await ttycadeRenderer()));
  const kitBytes = await bytesOf('terminal-kit', rounds.map(terminalKitRenderer()));
  const rivalBytes = rival && (await bytesOf('OpenTUI', await rival.record(ROUNDS)));
  const picture = failures.length === 0 ? 'exact' : 'wrong';

  const [kitTime] = bestTimes(KIT_PASSES, [passOver(frames, terminalKitRenderer())]);
  const passes = [
    passOver(frames, await ttycadeRenderer({}, 'flushBorrowed')),
    passOver(frames, await ttycadeRenderer()),
  ];
  let [time, keptTime, rivalTime] = Array<number>(3).fill(Number.POSITIVE_INFINITY);
  for (let turn = 0; turn < TURNS; turn++) {
    time = Math.min(time, ...bestTimes(PASSES_IN_A_TURN, [passes[0]]));
    keptTime = Math.min(keptTime, ...bestTimes(PASSES_IN_A_TURN, [passes[1]]));
    for (let done = 0; rival && done < PASSES_IN_A_TURN; done++) rivalTime = Math.min(rivalTime, await rival.time());
  }

  if (bytes > MOST_BYTES[scene]) failures.push(`over ${whole(MOST_BYTES[scene])} bytes`);
  if (kitTime < TIMES_KIT * time) failures.push(`under ${TIMES_KIT} times terminal-kit's speed`);
  if (rivalTime < TIMES_OPENTUI * time) failures.push(`under ${TIMES_OPENTUI} times OpenTUI's speed`);
  const beside = (name: string, theirTime: number, theirBytes: number): Row['cells'] => ({
    [`${name} ms`]: perFrame(theirTime),
    [`${name} / ours`]: (theirTime / time).toFixed(1),
    [`${name} bytes`]: whole(theirBytes),
  });
  const rivalCells = rivalBytes === undefined ? {} : beside('OpenTUI', rivalTime, rivalBytes);
  const own = { scene, ms: perFrame(time), 'flush() ms': perFrame(keptTime), bytes: whole(bytes) };
  return { cells: { ...own, ...beside('kit', kitTime, kitBytes), ...rivalCells, picture }, failures };
}

export const flush: Suite = {
  name: 'flush',
  description: `a frame of 200x50 half-block cells (target: ${TIMES_KIT} times terminal-kit's speed, and with ${OPENTUI_FLAG} ${TIMES_OPENTUI} times OpenTUI's)`,
  async *run() {
    const hasRival = process.argv.includes(OPENTUI_FLAG);
    if (hasRival) installOpenTui();
    for (const scene of Object.keys(scenes)) {
      const frames = framesOf(scenes[scene]);
      const rival = hasRival ? new OpenTui(frames) : undefined;
      try {
        yield await measure(scene, rival, frames);
      } finally {
        rival?.close();
      }
    }
  },
};
