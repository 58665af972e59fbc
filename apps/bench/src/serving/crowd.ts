import { setTimeout } from 'node:timers/promises';
import { Client } from './client.ts';
import type { Server } from './server.ts';

const [JOIN_MS, WARM_MS] = [50, 8000];
const MEASURED_SECONDS = 15;
/** A run's two ends can each cut a frame off. */
const LEAST_FPS = 29.8;

/** What a crowd cost, for each player. */
export interface Cost {
  /** The worst-served player's. */
  fps: number;
  cpuMsASecond: number;
  bytesASecond: number;
}

/** Adds players one after another, and lets the server settle. */
export async function gather(server: Server, count: number, play: (client: Client) => void): Promise<Client[]> {
  const clients: Client[] = [];
  while (clients.length < count) {
    const client = new Client(server.port, `player${clients.length}`);
    clients.push(client);
    play(client);
    await setTimeout(JOIN_MS);
  }
  await setTimeout(WARM_MS);
  return clients;
}

export async function costOf(server: Server, clients: Client[]): Promise<Cost> {
  const read = (): { time: number; cpu: number; frames: number[]; bytes: number } => ({
    time: performance.now(),
    cpu: server.cpuMs(),
    frames: clients.map(({ frames }) => frames),
    bytes: clients.reduce((sum, { bytes }) => sum + bytes, 0),
  });
  const before = read();
  await setTimeout(MEASURED_SECONDS * 1000);
  const after = read();
  const seconds = (after.time - before.time) / 1000;
  return {
    fps: Math.min(...after.frames.map((frames, index) => frames - before.frames[index])) / seconds,
    cpuMsASecond: (after.cpu - before.cpu) / seconds / clients.length,
    bytesASecond: (after.bytes - before.bytes) / seconds / clients.length,
  };
}

export function droppedFrames({ fps }: Cost): string[] {
  return fps < LEAST_FPS ? ['under 30 frames a second'] : [];
}

export async function disperse(server: Server, clients: Client[]): Promise<void> {
  await Promise.all(clients.map((client) => client.kill()));
  await server.stop();
}
