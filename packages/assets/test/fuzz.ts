import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { createRandom, UsageError } from '@ttycade/core';
import { expect } from 'vitest';
import { type Mutation, mutateBytes } from './mutations.ts';

const TIMES = Number(process.env.FUZZ_TIMES ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** Seconds of processor time, so that a busy machine fails nothing. */
const MOST_SECONDS = 20;
/** The largest image allowed takes 256 MB, and a reader may hold a few. */
const MOST_MEGABYTES = 1024;
const RAW_KINDS = [TypeError, RangeError, ReferenceError, SyntaxError];
const RAW_WORDS = /Cannot (read|set|convert|destructure)|is not a function|not iterable|call stack|\[object Object\]/;

/** Only another thread can notice a loop that never ends, and all it can do is say so and end the test's process. */
const GUARD = `
const { round, path } = require('node:worker_threads').workerData;
const usage = () => [process.cpuUsage().user / 1e6, process.memoryUsage.rss() / 2 ** 20];
let [seen, before] = [0, usage()];
setInterval(() => {
  if (Atomics.load(round, 0) !== seen) [seen, before] = [Atomics.load(round, 0), usage()];
  const [seconds, megabytes] = usage().map((now, index) => Math.round(now - before[index]));
  if (seconds <= ${MOST_SECONDS} && megabytes <= ${MOST_MEGABYTES}) return;
  require('node:fs').writeSync(2, 'This mutant took ' + seconds + ' s and ' + megabytes + ' MB: ' + path + '\\n');
  process.kill(process.pid, 'SIGKILL');
}, 20);
`;

interface FuzzOptions {
  /** Used in turn. Bytes by default. */
  readonly mutations?: readonly Mutation[];
  readonly runs?: number;
}

/**
 * Overwrites a good scratch file with seeded mutants, and puts it back. Each must load, or be refused by the file's name.
 * `FUZZ_TIMES=100` runs a hundred times as many (add `--testTimeout 0`), and `FUZZ_SEED=2` runs others.
 *
 * @example
 * await fuzz(fileOf(text, 'hero.json'), loadSheet, { mutations: [mutateJson, mutateBytes] });
 */
export async function fuzz(
  path: string,
  load: (path: string) => Promise<unknown>,
  { mutations = [mutateBytes], runs = 100 }: FuzzOptions = {},
): Promise<void> {
  const original = readFileSync(path);
  await load(path);
  const random = createRandom(SEED);
  const round = new Int32Array(new SharedArrayBuffer(4));
  const guard = new Worker(GUARD, { eval: true, execArgv: [], workerData: { round, path } });
  const faults = new Map<string, string>();
  let refused = 0;
  try {
    for (let run = 0; run < runs * TIMES; run++) {
      const mutant = mutations[run % mutations.length](original, random);
      writeFileSync(path, mutant);
      Atomics.add(round, 0, 1);
      await load(path).catch((error) => {
        refused++;
        const fault = faultIn(error, basename(path));
        const kind = fault?.replace(/\d+/g, '');
        if (!kind || faults.has(kind)) return;
        const kept = join(tmpdir(), `mutant-${SEED}-${run}-${basename(path)}`);
        writeFileSync(kept, mutant);
        faults.set(kind, `${kept}: ${fault}`);
      });
    }
  } finally {
    await guard.terminate();
    writeFileSync(path, original);
  }
  expect([...faults.values()]).toEqual([]);
  expect(refused, 'Nothing was refused. Does the loader read this file afresh?').toBeGreaterThan(0);
}

function faultIn(error: unknown, name: string): string | undefined {
  if (!(error instanceof UsageError)) return `not a UsageError: ${error}`;
  let root: Error = error;
  while (root.cause instanceof Error) root = root.cause;
  // The file's name is put before any failure, so a slip in a reader shows only in the cause.
  const passedOn = RAW_KINDS.some((kind) => root instanceof kind) && error.message.endsWith(root.message);
  if (passedOn || RAW_WORDS.test(error.message)) return `raw error: ${root.stack?.split('\n', 3).join(' ')}`;
  if (!error.message.includes(name)) return `the file is not named: ${error.message}`;
  if (/[^\P{Cc}\n]/u.test(error.message)) return `control codes in ${JSON.stringify(error.message)}`;
  return undefined;
}
