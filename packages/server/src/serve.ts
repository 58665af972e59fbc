import type { Worker } from 'node:worker_threads';
import type { Limits } from './limits.ts';
import { Lobby } from './lobby/lobby.ts';
import { Pool } from './lobby/pool.ts';
import { Rooms } from './lobby/rooms.ts';
import { makeFolder, Storage } from './lobby/storage.ts';
import { logTo } from './log.ts';
import type { WorkerSetup } from './messages.ts';
import type { SshOptions } from './ssh/listen.ts';

export interface ServeOptions extends SshOptions {
  /** The games, by the names that the workers load them by. */
  readonly names: readonly string[];
  /** Whether visitors choose among them in the arcade. */
  readonly hasMenu: boolean;
  readonly record?: string;
  readonly limits: Limits;
  readonly workers: number;
  /** Starts a worker that calls `hostRooms`, with this as its `workerData`. */
  startWorker(setup: WorkerSetup): Worker;
  writeLog(line: string): void;
}

export interface Server {
  readonly port: number;
  /** The host key's. */
  readonly fingerprint: string;
  /** Resolves when the players have been told, their terminals are restored and every save is written. */
  stop(): Promise<void>;
}

/** Serves games over SSH. */
export async function serve(options: ServeOptions): Promise<Server> {
  const { names, limits, record, data } = options;
  const log = logTo(options.writeLog);
  makeFolder(data, '--data');
  if (record !== undefined) makeFolder(record, '--record');
  const pool = new Pool(options.workers, { names, limits, record }, options.startWorker, log);
  try {
    // The workers import this package too, and have no use for ssh2.
    const [{ listen }, offers] = await Promise.all([import('./ssh/listen.ts'), pool.offers()]);
    const rooms = new Rooms(pool, new Storage(data, limits), log);
    const lobby = new Lobby({ rooms, offers, hasMenu: options.hasMenu, limits, log });
    const listener = await listen(options, limits, log, (caller) => lobby.receive(caller));
    return {
      port: listener.port,
      fingerprint: listener.fingerprint,
      async stop() {
        log('stop', {});
        listener.stopAccepting();
        await lobby.close();
        await rooms.allClosed();
        listener.hangUp();
        await pool.stop();
      },
    };
  } catch (error) {
    await pool.stop();
    throw error;
  }
}
