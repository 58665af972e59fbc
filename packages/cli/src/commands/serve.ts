import { availableParallelism, hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { dataHome, parseFlags, wholeNumber } from '@ttycade/local';
import { LIMITS, serve } from '@ttycade/server';
import { gameNames } from '../games.ts';
import { type About, HELP_FLAG, showHelp } from '../help.ts';
import { IS_SOURCE, ROOT } from '../installation.ts';

const [HOST, PORT, SSH_PORT] = ['127.0.0.1', 2222, 22];
/** The one thread that encrypts could not keep more busy. */
const MOST_WORKERS = 16;
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;

const path = (text: string): string => resolve(text);

const FLAGS = {
  port: { value: 'N', read: wholeNumber(0, 65535), help: `The port to listen on (default: ${PORT}; 0 takes any)` },
  host: { value: 'H', read: (text: string) => text, help: `The address (default: ${HOST}; 0.0.0.0 lets others in)` },
  data: { value: 'DIR', read: path, help: 'The folder for the host key and the saves' },
  'authorized-keys': { value: 'FILE', read: path, help: 'Let in only the public keys in this file' },
  'max-players': { value: 'N', read: wholeNumber(1, 10_000), help: `Most at once (default: ${LIMITS.players})` },
  record: { value: 'DIR', read: path, help: 'Write a recording of each room to this folder' },
  'proxy-protocol': { help: "Take each visitor's address from a proxy's PROXY header" },
  'no-compression': { help: 'Also let in clients that cannot compress' },
  ...HELP_FLAG,
};

export async function run(args: readonly string[], about: About): Promise<number> {
  const { values: flags, words } = parseFlags(FLAGS, args, 1);
  if (flags.help) {
    return showHelp(about, FLAGS, { Name: "  A demo's name, a file or a built project. None gives the arcade." });
  }
  const { host = HOST, port = PORT, data = join(dataHome(), 'ttycade-server'), record } = flags;
  // A log that no one reads any more is no reason to stop.
  process.stdout.on('error', () => {});
  const server = await serve({
    names: words.length > 0 ? words : gameNames(),
    hasMenu: words.length === 0,
    host,
    port,
    data,
    record,
    authorizedKeys: flags['authorized-keys'],
    proxyProtocol: flags['proxy-protocol'],
    compression: !flags['no-compression'],
    limits: { ...LIMITS, players: flags['max-players'] ?? LIMITS.players },
    workers: Math.min(availableParallelism(), MOST_WORKERS),
    startWorker,
    writeLog: (line) => console.log(line),
  });
  // The listeners stay, as npm passes on a Ctrl+C that this process has had already.
  const signalled = new Promise((resolve) => {
    for (const signal of SIGNALS) process.on(signal, resolve);
  });
  const address = host === '0.0.0.0' || host === '::' ? hostname() : host;
  console.log(`Serving ${words[0] ?? 'the arcade'}. To join:\n`);
  console.log(`  ssh ${server.port === SSH_PORT ? '' : `-p ${server.port} `}${address}\n`);
  if (host === HOST) console.log('Only this machine can join. To let others in, add --host 0.0.0.0');
  console.log(`Host key: ${server.fingerprint}\nData: ${data}\nCtrl+C stops the server.`);
  await signalled;
  await server.stop();
  return 0;
}

function startWorker(workerData: object): Worker {
  if (!IS_SOURCE) return new Worker(new URL('dist/serve-worker.js', ROOT), { workerData });
  // A worker does not inherit tsx.
  const [tsx, entry] = ['tsx/esm/api', '../serve-worker.ts'].map((name) => JSON.stringify(import.meta.resolve(name)));
  const code = `import(${tsx}).then(({ register }) => { register(); return import(${entry}); })`;
  return new Worker(code, { eval: true, workerData });
}
