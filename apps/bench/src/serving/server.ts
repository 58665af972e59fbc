import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { COMMAND, ROOT, scratchFolder } from '../process/built.ts';

export interface Server {
  readonly port: number;
  /** Of all its threads, so far. */
  cpuMs(): number;
  residentBytes(): number;
  stop(): Promise<void>;
}

const [SERVER_CORE, CLIENT_CORE] = ['0', '1'];

/** Serves one of the games in ./games. */
export function serveGame(game: string, env: NodeJS.ProcessEnv, data = scratchFolder()): Promise<Server> {
  const path = fileURLToPath(new URL(`games/${game}.ts`, import.meta.url));
  return startServer([COMMAND, 'serve', path, '--port', '0', '--data', data], env);
}

/** Runs a Node program on one core, and keeps this process and its clients on another until it is stopped. */
export async function startServer(args: string[], env: NodeJS.ProcessEnv): Promise<Server> {
  const cores = /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] ?? '';
  const command = ['-c', SERVER_CORE, process.execPath, ...args];
  const child = spawn('taskset', command, { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const kill = (): boolean => child.kill('SIGKILL');
  process.on('exit', kill);
  const ended = once(child, 'exit').then(() => process.off('exit', kill));
  const port = await new Promise<number>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const invitation = /ssh -p (\d+)/.exec(text);
      if (invitation) resolve(Number(invitation[1]));
    });
    ended.then(() => reject(new Error('The server did not start.')));
  });
  moveTo(CLIENT_CORE);
  const read = (file: string): string => readFileSync(`/proc/${child.pid}/${file}`, 'utf8');
  return {
    port,
    // In hundredths of a second. Unlike a thread's own count, it takes in the threads that have ended.
    cpuMs: () =>
      read('stat')
        .split(') ')[1]
        .split(' ')
        .slice(11, 13)
        .reduce((sum, time) => sum + 10 * Number(time), 0),
    residentBytes: () => 1024 * Number(/VmRSS:\s*(\d+)/.exec(read('status'))?.[1]),
    async stop() {
      child.kill('SIGTERM');
      await ended;
      moveTo(cores);
    },
  };
}

function moveTo(cores: string): void {
  execFileSync('taskset', ['-a', '-c', '-p', cores, String(process.pid)]);
}
