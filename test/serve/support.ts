import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { LIMITS, serve } from '@ttycade/server';
import { afterAll, expect, onTestFinished, vi } from 'vitest';
import { Pty } from '../support/pty.ts';
import { setup, ttycade } from '../support/quick-build.ts';

const removeBuild = setup();
const folder = mkdtempSync(join(tmpdir(), 'ttycade serve '));
afterAll(() => {
  removeBuild?.();
  rmSync(folder, { recursive: true, force: true });
});

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}.ts`, import.meta.url));
export const scratch = () => mkdtempSync(join(folder, 'test-'));
export const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** The path of a new private key. */
export function makeKey(type = 'ed25519'): string {
  const path = join(scratch(), 'key');
  execFileSync('ssh-keygen', ['-q', '-t', type, '-N', '', '-C', 'test', '-f', path]);
  return path;
}

export const fingerprintOf = (key: string) =>
  execFileSync('ssh-keygen', ['-lf', key], { encoding: 'utf8' }).split(' ')[1];

export interface Login {
  user?: string;
  key?: string;
  room?: string;
  flags?: string[];
}

/** ssh with none of the user's own settings, keys or agent. */
export function ssh(port: number, { user = 'ada', key, room, flags = [] }: Login = {}): string[] {
  const options = ['UserKnownHostsFile=/dev/null', 'GlobalKnownHostsFile=/dev/null', 'StrictHostKeyChecking=no'];
  options.push(
    'IdentityAgent=none',
    'IdentitiesOnly=yes',
    `IdentityFile=${key ? `"${key}"` : 'none'}`,
    'LogLevel=ERROR',
  );
  const command = room === undefined ? ['127.0.0.1'] : ['-t', '127.0.0.1', room];
  return [
    'ssh',
    '-F',
    '/dev/null',
    ...flags,
    ...options.flatMap((text) => ['-o', text]),
    '-p',
    `${port}`,
    '-l',
    user,
    ...command,
  ];
}

/** Runs a command with no terminal. */
export async function runPlain([command, ...args]: string[]) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], timeout: 30_000 });
  let text = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk));
  const [status] = await once(child, 'close');
  return { status, text };
}

function handle(port: number, data: string, log: string[]) {
  return {
    port,
    data,
    log,
    lines: (event: string) => log.filter((line) => line.split(' ')[1] === event),
    visit: (login: Login = {}, options = {}) => new Pty(ssh(port, login), options),
    /** The data of each save file under `players` or `rooms`. */
    saved: (kind: string) =>
      readdirSync(data, { recursive: true, encoding: 'utf8' })
        .filter((path) => path.startsWith(kind) && path.endsWith('.json'))
        .map((path) => JSON.parse(readFileSync(join(data, path), 'utf8')).data),
  };
}

/** A server in this process, so that its limits can be small. A throw that would end a real one fails the run. */
export async function start(game: string, { limits = {}, data = scratch(), ...options } = {}) {
  const log: string[] = [];
  const server = await serve({
    names: [fixture(game)],
    hasMenu: false,
    host: '127.0.0.1',
    port: 0,
    data,
    compression: true,
    limits: { ...LIMITS, ...limits },
    workers: 1,
    startWorker: (workerData) => new Worker(join(dirname(ttycade()[1]), 'serve-worker.js'), { workerData }),
    writeLog: (line) => log.push(line),
    ...options,
  });
  onTestFinished(() => server.stop());
  return { ...server, ...handle(server.port, data, log) };
}

/** The command itself. */
export async function startCommand(args: string[], data = scratch()) {
  const [node, ...rest] = ttycade('serve', ...args, '--port', '0', '--data', data);
  const child = spawn(node, rest, { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const log: string[] = [];
  child.stdout.on('data', (chunk) => log.push(...String(chunk).split('\n')));
  const invitation = /ssh -p (\d+) 127\.0\.0\.1/;
  await until(() => expect(log.join()).toMatch(invitation));
  const port = Number(invitation.exec(log.join())?.[1]);
  return { child, ...handle(port, data, log) };
}

/** A plain connection to the server, and all that it has said. */
export function dial(port: number, text: string | Buffer = '') {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  const call = { socket, heard: '', closed: new Promise((resolve) => socket.on('close', resolve)) };
  socket.on('data', (chunk) => (call.heard += chunk.toString('latin1'))).write(text);
  onTestFinished(() => void socket.destroy());
  return call;
}

/** A link to the server that sends `header` first, and that can go dead without closing. */
export async function relay(port: number, header: string | Buffer = '') {
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    far.write(header);
    near.pipe(far).pipe(near);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { port: server.address().port as number, goDead: () => sockets.map((socket) => socket.unpipe()) };
}

/** A real HAProxy with the settings in docs/serve.md, moved to this machine's ports. Gives its own. */
export async function haproxy(ports: number[]) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = probe.address().port as number;
  await once(probe.close(), 'close');
  const docs = readFileSync(new URL('../../docs/serve.md', import.meta.url), 'utf8');
  const settings = /^listen ttycade[^`]*/m.exec(docs)?.[0] ?? '';
  const left = [...ports];
  const local = settings.replace(/[\d.]*:2222/g, (address) => `127.0.0.1:${address === ':2222' ? port : left.shift()}`);
  expect(local).not.toContain('192.0.2');
  const file = join(scratch(), 'haproxy.cfg');
  writeFileSync(file, local);
  const child = spawn('haproxy', ['-db', '-n', '50', '-f', file], { stdio: 'inherit' });
  onTestFinished(() => void child.kill('SIGKILL'));
  await until(() => once(dial(port).socket, 'connect'));
  return port;
}
