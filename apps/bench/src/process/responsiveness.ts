import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Row, Suite } from '../suite.ts';
import { build, COMMAND, end, nodeOnPty, shown } from './built.ts';

const SNAKE = [COMMAND, 'play', 'snake'];
const STARTS = 15;
const PRESSES = 300;
const IDLE_SECONDS = 10;
const FRAME_END = '\x1b[?2026l';

function row(what: string, figure: number, target: number, detail: string): Row {
  const cells = { ['what'.padEnd(34)]: what, figure: figure.toFixed(1), target: target.toFixed(1), detail };
  return { cells, failures: figure <= target ? [] : ['over the target'] };
}

const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

async function startUp(env: NodeJS.ProcessEnv): Promise<Row> {
  async function timeToShow(args: string[], text: string): Promise<number> {
    const started = performance.now();
    const pty = nodeOnPty(args, env);
    const time = (await shown(pty, text)) - started;
    await end(pty);
    return time;
  }
  const times: [number[], number[]] = [[], []];
  for (let start = 0; start < STARTS; start++) {
    times[0].push(await timeToShow(['--eval', 'console.log("up"); setInterval(() => {}, 1e6)'], 'up'));
    times[1].push(await timeToShow(SNAKE, 'Enter'));
  }
  const [bare, snake] = times.map((list) => percentile(list, 0.5));
  return row('ms to first frame, over bare Node', snake - bare, 150, `${snake.toFixed(0)} against ${bare.toFixed(0)}`);
}

/** A paused game is still, so the next frame is the answer to the key. Each arrow moves the pause menu's mark. */
async function latency(env: NodeJS.ProcessEnv): Promise<Row> {
  const pty = nodeOnPty(SNAKE, env);
  for (const [text, key] of [
    ['Enter', '\r'],
    ['Score', '\x1b'],
  ]) {
    await shown(pty, text);
    pty.write(key);
  }
  await shown(pty, 'Paused');
  const times: number[] = [];
  for (let press = 0; press < PRESSES; press++) {
    await setTimeout(30 + Math.random() * 20);
    const frame = shown(pty, FRAME_END);
    const pressed = performance.now();
    pty.write(press % 2 === 0 ? '\x1b[B' : '\x1b[A');
    times.push((await frame) - pressed);
  }
  await end(pty);
  const detail = `median ${percentile(times, 0.5).toFixed(1)}`;
  return row('ms from key to frame, 99%', percentile(times, 0.99), 1000 / 60 + 4, detail);
}

function processorSeconds(pid: number): number {
  const nanoseconds = (thread: string): number =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8'), 10);
  return readdirSync(`/proc/${pid}/task`).reduce((sum, thread) => sum + nanoseconds(thread) / 1e9, 0);
}

async function idle(env: NodeJS.ProcessEnv): Promise<Row> {
  const pty = nodeOnPty(SNAKE, env);
  await shown(pty, 'Enter');
  await setTimeout(3000);
  let bytes = 0;
  pty.onData((data) => {
    bytes += data.length;
  });
  const before = processorSeconds(pty.pid);
  await setTimeout(IDLE_SECONDS * 1000);
  const result = row(
    '% of a core on a still title',
    (100 * (processorSeconds(pty.pid) - before)) / IDLE_SECONDS,
    2,
    `${bytes} bytes`,
  );
  if (bytes > 0) result.failures.push('it wrote something');
  await end(pty);
  return result;
}

export const responsiveness: Suite = {
  name: 'responsiveness',
  description: 'the built Snake through a pty',
  async *run() {
    const env = build();
    yield await startUp(env);
    yield await latency(env);
    if (existsSync('/proc/self/schedstat')) yield await idle(env);
  },
};
