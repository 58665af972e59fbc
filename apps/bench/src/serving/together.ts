import { build } from '../process/built.ts';
import type { Suite } from '../suite.ts';
import type { Client } from './client.ts';
import { costOf, disperse, droppedFrames, gather } from './crowd.ts';
import { serveGame } from './server.ts';

const CROWDS = [8, 16, 32];
const MOST_MS = 50;
/** Far enough apart for a snake to have taken the last turn. */
const [LEAST_GAP_MS, GAP_SPREAD_MS] = [300, 400];
const KEYS: Readonly<Record<string, string>> = { '↑': 'w', '↓': 's', '←': 'a', '→': 'd' };

export const arena: Suite = {
  name: 'arena',
  description: `Players who share one arena over OpenSSH, with the server on one core (Linux only). 30 frames a second, a key answered within ${MOST_MS} ms at the 99th percentile, and no more CPU for each player in a larger crowd.`,
  async *run() {
    const env = build();
    let lastCpu = Number.POSITIVE_INFINITY;
    for (const count of CROWDS) {
      const server = await serveGame('arena', env);
      const waits: number[] = [];
      const clients = await gather(server, count, (client) => steer(client, waits));
      waits.length = 0;
      const cost = await costOf(server, clients);
      const sorted = waits.toSorted((a, b) => a - b);
      await disperse(server, clients);
      const [median, p99] = [0.5, 0.99].map((share) => sorted[Math.floor(share * sorted.length)] ?? Number.NaN);
      yield {
        cells: {
          players: String(count),
          'frames/s': cost.fps.toFixed(1),
          'kB/s each': (cost.bytesASecond / 1000).toFixed(1),
          'CPU ms/s each': cost.cpuMsASecond.toFixed(1),
          keys: String(sorted.length),
          'median ms': median.toFixed(1),
          'p99 ms': p99.toFixed(1),
        },
        failures: [
          ...droppedFrames(cost),
          ...(p99 <= MOST_MS ? [] : ['keys are answered late']),
          ...(cost.cpuMsASecond <= lastCpu ? [] : ['cost grows faster than the players']),
        ],
      };
      lastCpu = cost.cpuMsASecond;
    }
  },
};

/** Turns at random moments, and notes how long the status bar's arrow takes to follow. */
function steer(client: Client, waits: number[]): void {
  let heading: string | undefined;
  let asked: { arrow: string; time: number } | undefined;
  client.watchTopRow((text, time) => {
    heading = /([↑↓←→]) Length/.exec(text)?.[1];
    if (asked && heading === asked.arrow) waits.push(time - asked.time);
    // With no heading, the snake has crashed.
    if (!heading || heading === asked?.arrow) asked = undefined;
  });
  let timer: NodeJS.Timeout;
  const tap = (): void => {
    if (!heading) client.pty.write('\r');
    else if (!asked) {
      const arrow = ('↑↓'.includes(heading) ? '←→' : '↑↓')[Math.floor(2 * Math.random())];
      asked = { arrow, time: performance.now() };
      client.pty.write(KEYS[arrow]);
    }
    timer = setTimeout(tap, LEAST_GAP_MS + GAP_SPREAD_MS * Math.random());
  };
  tap();
  client.ended.then(() => clearTimeout(timer));
}
