import type { Worker } from 'node:worker_threads';
import { UsageError } from '@ttycade/core';
import { describeError, type Log } from '../log.ts';
import type { Offer, Order, Report, RoomNews, WorkerSetup } from '../messages.ts';

type Ready = Extract<Report, { type: 'ready' }>;

/** A room, as the pool knows it. */
export interface Tenant {
  /** How many players it has. */
  readonly size: number;
  hear(news: RoomNews): void;
}

interface Member {
  readonly worker: Worker;
  readonly ready: Promise<Ready>;
  readonly tenants: Map<number, Tenant>;
  /** Loading may take any time, so the pulse is watched only from then on. */
  isReady: boolean;
}

/** A fixed number of workers. One that dies or hangs takes only its own rooms with it, and is replaced. */
export class Pool {
  /** By link: what takes its frames. */
  readonly screens = new Map<number, (frame: Uint8Array) => void>();
  /** A place is empty from a worker's failure to load until a room needs it. */
  readonly #members: (Member | undefined)[];
  readonly #setup: Omit<WorkerSetup, 'pulse'>;
  readonly #startWorker: (setup: WorkerSetup) => Worker;
  readonly #log: Log;
  #lastId = 0;
  #isStopping = false;

  constructor(size: number, setup: Omit<WorkerSetup, 'pulse'>, start: (setup: WorkerSetup) => Worker, log: Log) {
    this.#setup = setup;
    this.#startWorker = start;
    this.#log = log;
    this.#members = Array.from({ length: size }, (_, place) => this.#start(place));
  }

  /** The games that loaded. If none did, the reason is thrown. */
  async offers(): Promise<readonly Offer[]> {
    const [{ offers, failures }] = await Promise.all(this.#members.flatMap((member) => member?.ready ?? []));
    if (offers.length === 0) throw new UsageError(failures.join('\n'));
    for (const message of failures) this.#log('error', { message });
    return offers;
  }

  /** A number for a room or a link. */
  newId(): number {
    return ++this.#lastId;
  }

  /** Puts a room on the worker with the fewest players, until it has closed. Gives the way to send it orders. */
  house(id: number, tenant: Tenant): (order: Order) => void {
    const loads = this.#members.map((member) =>
      [...(member?.tenants.values() ?? [])].reduce((sum, { size }) => sum + size, member?.isReady ? 0 : 0.5),
    );
    const place = loads.indexOf(Math.min(...loads));
    const member = this.#members[place] ?? this.#start(place);
    this.#members[place] = member;
    member.tenants.set(id, tenant);
    return (order) => member.worker.postMessage(order);
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all(this.#members.map((member) => member?.worker.terminate()));
  }

  #start(place: number): Member {
    const pulse = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const worker = this.#startWorker({ ...this.#setup, pulse });
    let failure = 'The game ended its worker. A served game must not call process.exit().';
    const ready = new Promise<Ready>((resolve) => {
      worker.on('exit', () => resolve({ type: 'ready', offers: [], failures: [failure] }));
      worker.on('message', (report: Report) => {
        if (report.type === 'pass') this.#deliver(report, member.tenants);
        else if (report.type === 'error') this.#log('error', { message: report.message });
        else {
          member.isReady = true;
          resolve(report);
        }
      });
    });
    const member: Member = { worker, ready, tenants: new Map(), isReady: false };
    // Counted in checks, not in time, so that a machine that slept does not find every worker stuck.
    let silentChecks = 0;
    const watch = setInterval(() => {
      silentChecks = member.isReady && Atomics.exchange(pulse, 0, 0) === 0 ? silentChecks + 1 : 0;
      if (silentChecks < this.#setup.limits.stuckWorkerSeconds) return;
      failure = 'A worker was stuck outside any room. Look for a loop that never ends, in a timer or a promise.';
      worker.terminate();
    }, 1000);
    worker.on('error', (error) => {
      failure = describeError(error);
    });
    worker.on('exit', () => {
      clearInterval(watch);
      if (this.#isStopping) return;
      if (member.isReady && member.tenants.size === 0) this.#log('error', { message: failure });
      this.#members[place] = member.isReady ? this.#start(place) : undefined;
      for (const tenant of member.tenants.values()) tenant.hear({ type: 'closed', failure });
    });
    return member;
  }

  #deliver({ bytes, frames, news }: Extract<Report, { type: 'pass' }>, tenants: Map<number, Tenant>): void {
    for (let at = 0, start = 0; at < frames.length; start += frames[at + 1], at += 2) {
      this.screens.get(frames[at])?.(bytes.subarray(start, start + frames[at + 1]));
    }
    for (const item of news) {
      const tenant = tenants.get(item.room);
      if (item.type === 'closed') tenants.delete(item.room);
      tenant?.hear(item);
    }
  }
}
