import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, scratchFolder } from '../process/built.ts';
import type { Suite } from '../suite.ts';
import { Client } from './client.ts';
import { serveGame } from './server.ts';

const [ROUNDS, VISITS_A_ROUND, AT_ONCE, KEYS_EACH] = [5, 200, 5, 4];
const VISIT_MS = 10_000;
/** Between the second round and the last. */
const MOST_GROWTH = 1.1;

/** Someone who comes back with the same key, and the highest count that they were shown. */
interface Regular {
  readonly key: string;
  count: number;
}

export const visits: Suite = {
  name: 'visits',
  description: `${ROUNDS * VISITS_A_ROUND} visits over OpenSSH that each change a save, a third of them killed at a random moment (Linux only). The server stays up, its memory is flat, and no save is lost.`,
  async *run() {
    const data = scratchFolder();
    const server = await serveGame('tally', build(), data);
    const groups = Array.from({ length: AT_ONCE }, () => Array.from({ length: KEYS_EACH }, newRegular));
    const memory: number[] = [];
    for (let round = 1; round <= ROUNDS; round++) {
      const failures: string[] = [];
      const visitInTurn = async (group: Regular[]): Promise<void> => {
        let usualMs = 500;
        for (let turn = 0; turn < VISITS_A_ROUND / AT_ONCE; turn++) {
          const [start, isKilled] = [performance.now(), (round + turn) % 3 === 0];
          const regular = group[turn % KEYS_EACH];
          failures.push(...(await visit(server.port, regular, isKilled ? usualMs * Math.random() : undefined)));
          if (!isKilled) usualMs = performance.now() - start;
        }
      };
      await Promise.all(groups.map(visitInTurn));
      const now = server.residentBytes();
      memory.push(now);
      if (round === ROUNDS) {
        await server.stop();
        if (now > memory[1] * MOST_GROWTH) failures.push('memory grows');
        if (countsIn(data) < groups.flat().reduce((sum, { count }) => sum + count, 0))
          failures.push('a file is behind');
      }
      yield { cells: { visits: String(round * VISITS_A_ROUND), 'server MB': (now / 1e6).toFixed(0) }, failures };
    }
  },
};

function newRegular(): Regular {
  const key = join(scratchFolder(), 'key');
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-C', 'bench', '-f', key]);
  return { key, count: 0 };
}

/** Adds one to the count and leaves, unless killed first. Gives what went wrong. */
async function visit(port: number, regular: Regular, killAfterMs: number | undefined): Promise<string[]> {
  const client = new Client(port, 'regular', regular.key);
  const known = regular.count;
  let found: number | undefined;
  let hasAdded = false;
  client.watchTopRow((text) => {
    const shown = /count (\d+)\./.exec(text);
    if (!shown || hasAdded) return;
    regular.count = Number(shown[1]);
    if (found === undefined) client.pty.write('a');
    found ??= regular.count;
    hasAdded = regular.count > found;
    if (hasAdded) client.pty.write('\x03');
  });
  const timer = setTimeout(() => client.kill(), killAfterMs ?? VISIT_MS);
  await client.ended;
  clearTimeout(timer);
  if (found !== undefined && found < known) return [`a count went back from ${known} to ${found}`];
  return hasAdded || killAfterMs !== undefined ? [] : ['a visit was not served'];
}

function countsIn(data: string): number {
  const files = readdirSync(data, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('tally.json'));
  return files.reduce((sum, path) => sum + JSON.parse(readFileSync(join(data, path), 'utf8')).data.count, 0);
}
