import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Listing } from '@ttycade/arcade';
import { UsageError } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { describeError } from '../log.ts';
import type { Offer, Order, Report, WorkerSetup } from '../messages.ts';
import { HostedRoom, type House } from './hosted-room.ts';
import { Outbox } from './outbox.ts';
import { Pacer } from './pacer.ts';
import { passOver } from './pass-over.ts';

const PULSE_MS = 500;

/** The whole life of a worker: it loads the games, and runs the rooms that the main thread gives it. */
export async function hostRooms(load: (name: string) => Promise<Game>): Promise<void> {
  const port = parentPort as MessagePort;
  const setup: WorkerSetup = workerData;
  const outbox = new Outbox(port);
  const { listings, ready } = await loadAll(setup.names, load);
  const rooms = new Map<number, HostedRoom>();
  const beat = (): void => void Atomics.add(setup.pulse, 0, 1);
  const pacer = new Pacer(() => {
    passOver([...rooms.values()], setup.limits.stuckSeconds, () => {
      beat();
      outbox.send();
    });
    for (const [id, room] of rooms) if (room.isClosed) rooms.delete(id);
    return rooms.size > 0;
  });
  const house: House = { ...setup, listings, outbox, clock: pacer };
  // A throw in a game's timer or promise belongs to no room.
  process.on('uncaughtException', (error) => outbox.complain(describeError(error)));
  // The real one would end every room of this worker, and lose their latest saves.
  process.exit = refuseExit;
  setInterval(beat, PULSE_MS);
  port.on('message', (order: Order) => {
    if (order.type !== 'open') rooms.get(order.room)?.orders.push(order);
    else {
      pacer.start();
      rooms.set(order.room, new HostedRoom(order.room, order, house));
    }
  });
  port.postMessage(ready);
}

function refuseExit(): never {
  throw new Error('A served game must not call process.exit(). Use scenes.quit() or player.leave().');
}

async function loadAll(
  names: readonly string[],
  load: (name: string) => Promise<Game>,
): Promise<{ listings: Listing[]; ready: Report }> {
  const [listings, offers, failures]: [Listing[], Offer[], string[]] = [[], [], []];
  for (const listed of names) {
    try {
      const game = await load(listed);
      listings.push({ name: listed, game });
      offers.push({ listed, name: game.name, players: game.players, mouse: game.mouse });
    } catch (error) {
      failures.push(error instanceof UsageError ? error.message : describeError(error));
    }
  }
  return { listings, ready: { type: 'ready', offers, failures } };
}
