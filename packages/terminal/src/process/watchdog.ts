import { constants } from 'node:os';
import { isMainThread, Worker } from 'node:worker_threads';
import { harmless } from '../output/logs.ts';
import { closeIfOpen } from './descriptors.ts';
import { watchLauncher } from './launcher.ts';
import { type Orders, WATCHDOG_THREAD } from './watchdog-thread.ts';

export type SignalName = keyof typeof constants.signals;

export interface Watch {
  readonly signals: readonly SignalName[];
  /** Acts on a signal before the handlers that the program has, which then never run. */
  readonly first?: boolean;
  /** Must end the process, with this status and after showing the report. */
  exit(status: number, report?: string): void;
  /** Asked while the game is stuck: the signal that stands for what the player has done meanwhile. */
  requested?(): SignalName | undefined;
  /** Written to stdout if the process has to be killed. */
  readonly lastBytes?: string;
}

const BEAT_MS = 200;
/** Seconds that `exit` handlers may take after a signal, unless another follows. */
const LONGEST_EXIT = 30;
const MOST_FRAMES = 5;

let stuck = false;
let watches = 0;

/** True while the process ends from within a loop: the game is halfway through a step, and none of its code may run. */
export const isStuck = (): boolean => stuck;

export const statusOf = (signal: SignalName): number => 128 + constants.signals[signal];

/** Makes each `exit` handler run once only, so that if one is stuck, just those after it are left to run. */
export function spendExitHandlers(): void {
  const handlers = process.listeners('exit');
  for (const handler of handlers) process.off('exit', handler);
  for (const handler of handlers) process.once('exit', handler);
}

/**
 * Ends the process on a signal, and when the npm that started it has gone, even if the event loop no longer turns.
 * A game that is merely slow is left alone until someone asks it to end. Returns a function that stops watching.
 */
export function watchProcess({ signals, first, exit, requested, lastBytes = '' }: Watch): () => void {
  const pulse = new Int32Array(new SharedArrayBuffer(4));
  const hook = `ttycade.stuck.${watches++}`;
  const isOrphan = watchLauncher();

  function end(signal: SignalName): void {
    spendExitHandlers();
    exit(statusOf(signal));
  }

  /** Runs on top of the stack of whatever is stuck. */
  function interrupt(seconds: number, signalNumber: number, repeated: boolean): void {
    const exiting = Reflect.get(process, '_exiting') === true;
    if (exiting && !repeated && seconds < LONGEST_EXIT) return;
    const signal =
      signals.find((name) => constants.signals[name] === signalNumber) ??
      signals.find((name) => exiting && statusOf(name) === process.exitCode) ??
      requested?.() ??
      (isOrphan() ? 'SIGTERM' : undefined);
    if (!signal) return;
    stuck = true;
    const status = statusOf(signal);
    const advice = `The game was stuck for ${Math.round(seconds)} s. Look for a loop that never ends.`;
    const report = [advice, ...framesBelow(interrupt)].join('\n');
    // Node would add "Waiting for the debugger to disconnect...".
    process.on('exit', () => closeIfOpen(2));
    try {
      if (!exiting) exit(status, report);
      // An `exit` handler is what is stuck, and Node will not run those that come after it.
      process.stderr.write(`${harmless(report)}\n`);
      process.emit('exit', status);
    } finally {
      // A handler that throws must not send the game back into its loop.
      process.exit(status);
    }
  }

  const timer = setInterval(() => (isOrphan() ? end('SIGTERM') : Atomics.add(pulse, 0, 1)), BEAT_MS).unref();
  Reflect.set(process, Symbol.for(hook), interrupt);
  for (const signal of signals) process[first ? 'prependListener' : 'on'](signal, end);
  const numbers = signals.map((name) => constants.signals[name]);
  const thread = startThread({ pulse, beatMs: BEAT_MS, hook, signals: numbers, lastBytes });
  return () => {
    clearInterval(timer);
    Reflect.deleteProperty(process, Symbol.for(hook));
    for (const signal of signals) process.off(signal, end);
    void thread?.terminate();
  };
}

/** Where a runtime or its permissions allow no such thread, the game plays without one. */
function startThread(workerData: Orders): Worker | undefined {
  if (!isMainThread || process.versions.bun || process.versions.deno) return undefined;
  try {
    // With options of its own, it loads none of the main thread's hooks, such as tsx.
    const options = { eval: true, execArgv: ['--expose-internals'], env: {}, stdout: true, stderr: true, workerData };
    const thread = new Worker(WATCHDOG_THREAD, options).on('error', () => {});
    thread.unref();
    return thread;
  } catch {
    return undefined;
  }
}

function framesBelow(top: (...values: never[]) => void): string[] {
  const trace = { stack: '' };
  Error.stackTraceLimit = Number.POSITIVE_INFINITY;
  Error.captureStackTrace(trace, top);
  const frames = trace.stack.split('\n').filter((line) => /^\s+at (?!.*(node:|<anonymous>:))/.test(line));
  return frames.slice(0, MOST_FRAMES);
}
