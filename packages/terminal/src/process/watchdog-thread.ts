/** What the thread is told at its start. */
export interface Orders {
  /** One counter, which the main thread raises while its event loop turns. */
  readonly pulse: Int32Array;
  readonly beatMs: number;
  /** The name, for `Symbol.for`, of the function on `process` to call when the pulse has stopped. */
  readonly hook: string;
  readonly signals: readonly number[];
  /** Written to stdout if the process has to be killed. */
  readonly lastBytes: string;
}

/**
 * The watchdog's thread. It is text, so that no bundler can lose or rewrite it.
 *
 * The inspector is the only way to run code on a thread that is in a loop. It is used within the process, and opens no
 * port. Node tells only the main event loop of signals, so the thread needs an internal binding to hear them.
 */
export const WATCHDOG_THREAD = `
const { pulse, beatMs, hook, signals, lastBytes } = require('node:worker_threads').workerData;
const [STUCK_SECONDS, KILL_SECONDS] = [1, 10];
let [seen, missed, signal, missedAtSignal, asking, repeated] = [0, 0, 0, 0, false, false];
let caughtUp = false;

// Beats are counted rather than timed, so that time spent suspended or asleep does not count.
setInterval(() => {
  const beat = Atomics.load(pulse, 0);
  if (beat !== seen) [seen, missed, missedAtSignal] = [beat, 0, 0];
  const seconds = (++missed * beatMs) / 1000;
  if (signal && ((missed - missedAtSignal) * beatMs) / 1000 > KILL_SECONDS) kill();
  if (seconds >= STUCK_SECONDS && !asking) ask(seconds);
}, beatMs);

const { Signal } = require('internal/test/binding').internalBinding('signal_wrap');
for (const number of signals) {
  const watcher = new Signal();
  watcher.onsignal = () => {
    // One that comes well after the last beat cannot be the one that began the exit.
    repeated ||= missed > 2;
    if (!signal) [signal, missedAtSignal] = [number, missed];
  };
  watcher.start(number);
}

function ask(seconds) {
  if (!caughtUp && !signal) [signal, missedAtSignal] = [earlySignal(), missed];
  [asking, caughtUp] = [true, true];
  const session = new (require('node:inspector').Session)();
  session.connectToMainThread();
  const expression = 'process[Symbol.for("' + hook + '")]?.(' + seconds + ',' + signal + ',' + repeated + ')';
  session.post('Runtime.evaluate', { expression }, () => setImmediate(() => {
    session.disconnect();
    // It answered, so it is not in native code.
    [asking, missedAtSignal] = [false, missed];
  }));
}

// A signal that came before this thread listened still waits in the pipe by which libuv tells the main loop.
// To hold the game back until the thread listens would add 30 ms to every start.
function earlySignal() {
  const { readSync, writeSync } = require('node:fs');
  // A message is a pointer and then the signal's number, padded to the size of a pointer.
  const pointerWords = /64|s390x/.test(process.arch) ? 2 : 1;
  const words = new Int32Array(1024);
  for (const [from, to] of ownPipes()) {
    try {
      const length = readSync(from, words);
      // It is put back, since the game may be only slow.
      writeSync(to, words, 0, length);
      if (length % (pointerWords * 8) !== 0) continue;
      for (let at = pointerWords; at < length / 4; at += pointerWords * 2) {
        if (signals.includes(words[at])) return words[at];
      }
    } catch {
      // The pipe is empty.
    }
  }
  return 0;
}

// Both ends of each pipe that never blocks and leads from this process to itself. Only Linux tells.
function ownPipes() {
  const { constants, existsSync, readdirSync, readFileSync, readlinkSync } = require('node:fs');
  const pipes = new Map();
  for (const descriptor of existsSync('/proc/self/fdinfo') ? readdirSync('/proc/self/fdinfo') : []) {
    try {
      const name = readlinkSync('/proc/self/fd/' + descriptor);
      if (!name.startsWith('pipe:')) continue;
      const flags = parseInt(readFileSync('/proc/self/fdinfo/' + descriptor, 'latin1').split('flags:')[1], 8);
      if (!(flags & constants.O_NONBLOCK)) continue;
      if (!pipes.has(name)) pipes.set(name, []);
      pipes.get(name)[flags & constants.O_WRONLY] = Number(descriptor);
    } catch {
      // It was closed meanwhile.
    }
  }
  return [...pipes.values()].filter(([from, to]) => from > 2 && to > 2);
}

// Native code, such as a read that blocks, cannot be interrupted.
function kill() {
  try {
    require('node:fs').writeSync(1, lastBytes);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}
`;
