import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, scratchFolder } from '../process/built.ts';
import type { Suite } from '../suite.ts';
import { FRAME_START } from './client.ts';
import { type Cost, costOf, disperse, droppedFrames, gather } from './crowd.ts';
import { serveGame, startServer } from './server.ts';

const PLAYERS = 40;
const MOST = { bytesASecond: 8000, memory: 3e6, timesBare: 1.5 };

export const serve: Suite = {
  name: 'serve',
  description: `${PLAYERS} Flappy players over OpenSSH, with the server on one core (Linux only). For each: 30 frames a second, under 8 kB a second and 3 MB, and at most ${MOST.timesBare} times the CPU of a bare ssh2 server that sends the same bytes.`,
  async *run() {
    const env = build();
    const server = await serveGame('flappy', env);
    let output = '';
    const [first] = await gather(server, 1, ({ pty }) => pty.onData((data) => (output += data)));
    const alone = server.residentBytes();
    const clients = [first, ...(await gather(server, PLAYERS - 1, () => {}))];
    output = '';
    const ours = await costOf(server, clients);
    const memory = (server.residentBytes() - alone) / (PLAYERS - 1);
    const frames = output.split(FRAME_START).slice(1, -1);
    await disperse(server, clients);
    const bare = await bareCost(
      frames.map((frame) => FRAME_START + frame),
      env,
    );
    // For each frame, so that dropping frames earns nothing.
    const timesBare = (cost: Cost): number => cost.cpuMsASecond / cost.fps / (bare.cpuMsASecond / bare.fps);
    const cells = (name: string, cost: Cost): Record<string, string> => ({
      server: name,
      'frames/s': cost.fps.toFixed(1),
      'kB/s': (cost.bytesASecond / 1000).toFixed(1),
      'CPU ms/s': cost.cpuMsASecond.toFixed(1),
      'times bare': timesBare(cost).toFixed(2),
    });
    yield { cells: { ...cells('bare', bare), MB: '' }, failures: droppedFrames(bare) };
    yield {
      cells: { ...cells('ttycade', ours), MB: (memory / 1e6).toFixed(1) },
      failures: [
        ...droppedFrames(ours),
        ...(ours.bytesASecond < MOST.bytesASecond ? [] : ['too many bytes']),
        ...(memory < MOST.memory ? [] : ['too much memory']),
        ...(timesBare(ours) <= MOST.timesBare ? [] : ['too much CPU']),
      ],
    };
  },
};

async function bareCost(frames: string[], env: NodeJS.ProcessEnv): Promise<Cost> {
  const file = join(scratchFolder(), 'frames.json');
  writeFileSync(file, JSON.stringify(frames));
  const server = await startServer([fileURLToPath(new URL('bare-server.mjs', import.meta.url)), file], env);
  const clients = await gather(server, PLAYERS, () => {});
  const cost = await costOf(server, clients);
  await disperse(server, clients);
  return cost;
}
