import { Session, type SessionEvent, USUAL_TERMINAL } from '@ttycade/engine';
import { place } from '@ttycade/render';
import { Screen } from 'ttycade';
import type { Row, Suite } from '../suite.ts';
import { whole } from './ours.ts';
import type { Pilot } from './pilots.ts';
import { compare } from './verify.ts';

const FPS = 30;
const MOST_BYTES_A_SECOND = 1_000_000 / 8;
const MOST_SECONDS = 90;

export function keyEvents(held: string[], wanted: string[]): SessionEvent[] {
  const event = (type: 'press' | 'release', key: string): SessionEvent => ({ type, key });
  return [
    ...held.filter((key) => !wanted.includes(key)).map((key) => event('release', key)),
    ...wanted.filter((key) => !held.includes(key)).map((key) => event('press', key)),
  ];
}

/** The bytes of each frame of one run, as a game sends them. */
export function play(pilot: Pilot, drawsBlocks: boolean, shifts: boolean, size = USUAL_TERMINAL): Uint8Array[] {
  const session = new Session(pilot.game, { seed: 1, releases: true, ...USUAL_TERMINAL }, { scene: 'play' });
  const frames: Uint8Array[] = [];
  const screen = new Screen({ ...size, mode: pilot.game.mode, seamless: !drawsBlocks, shifts });
  const { world } = session.simulation.top;
  for (let held: string[] = []; !pilot.hasArrived(world); ) {
    if (session.simulation.top.world !== world || frames.length > MOST_SECONDS * FPS) {
      throw new Error(`The pilot of ${pilot.game.name} lost its way. Fit it to the game in flush/pilots.ts.`);
    }
    const keys = pilot.keys(world, session.ticks);
    session.tick(keyEvents(held, keys));
    held = keys;
    if (session.ticks % (session.tickRate / FPS) !== 0) continue;
    place(session.draw(), screen, { border: pilot.game.border, magnify: true });
    frames.push(screen.flush());
  }
  return frames;
}

function ratesOf(frames: Uint8Array[]): { mean: number; worst: number } {
  const sum = (some: Uint8Array[]): number => some.reduce((total, { length }) => total + length, 0);
  const seconds = frames.map((_, at) => sum(frames.slice(at, at + FPS)));
  return { mean: (sum(frames) / frames.length) * FPS, worst: Math.max(...seconds) };
}

async function measure(pilotOf: () => Pilot, drawsBlocks: boolean): Promise<Row> {
  const [shifted, plain] = [true, false].map((shifts) => play(pilotOf(), drawsBlocks, shifts));
  const [ours, without] = [shifted, plain].map(ratesOf);
  const failures = [];
  if ((await compare(shifted, plain, USUAL_TERMINAL)) > 0) failures.push('shifts changed the picture');
  if (ours.worst > MOST_BYTES_A_SECOND) failures.push('a second is over 1 Mbit');
  const cells = {
    'demo name': pilotOf().game.name,
    seamless: drawsBlocks ? 'no' : 'yes',
    seconds: (shifted.length / FPS).toFixed(1),
    mean: whole(ours.mean),
    worst: whole(ours.worst),
    'mean, no shifts': whole(without.mean),
    'worst, no shifts': whole(without.worst),
  };
  return { cells, failures };
}

export const demos: Suite = {
  name: 'link',
  description: `bytes a second of the demos at 80x24 and ${FPS} frames (target: ${whole(MOST_BYTES_A_SECOND)}, or 1 Mbit/s, in every second)`,
  async *run() {
    // Only now, as the demos load their pictures when imported.
    const { flappyPilot, platformerPilot } = await import('./pilots.ts');
    for (const pilotOf of [flappyPilot, platformerPilot]) {
      for (const drawsBlocks of [true, false]) yield await measure(pilotOf, drawsBlocks);
    }
  },
};
