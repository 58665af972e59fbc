import { type Game, Session, type SessionEvent, USUAL_TERMINAL } from '@ttycade/engine';
import { createRandom } from 'ttycade';
import { keyEvents } from '../flush/demos.ts';
import { flappyPilot, type Pilot, platformerPilot } from '../flush/pilots.ts';

const FPS = 30;
const RANDOM_TICKS = 1200;
const MOST_FRAMES = 90 * FPS;
const KEYS = ['enter', 'space', 'up', 'down', 'left', 'right'];
const TICKS_A_KEY = 12;
const PILOTS: Readonly<Record<string, () => Pilot>> = { flappy: flappyPilot, platformer: platformerPilot };

/** A run of a demo with seed 1: the events of each tick of each frame. */
export interface Input {
  readonly scene?: string;
  readonly frames: SessionEvent[][][];
}

function randomPilot(game: Game): Pilot {
  const random = createRandom(1);
  let [key, ticks] = ['', 0];
  return {
    game,
    keys() {
      if (ticks++ % TICKS_A_KEY === 0) key = random.pick(KEYS);
      return [key];
    },
    hasArrived: () => ticks >= RANDOM_TICKS,
  };
}

/** A demo that has a pilot is played well, and any other by random keys. */
export async function inputFor(demo: string): Promise<Input> {
  const pilot = PILOTS[demo]?.() ?? randomPilot((await import(`../../../${demo}/src/game.ts`)).default);
  const scene = demo in PILOTS ? 'play' : undefined;
  const session = new Session(pilot.game, { seed: 1, releases: true, ...USUAL_TERMINAL }, { scene });
  const frames: SessionEvent[][][] = [];
  let held: string[] = [];
  const tick = (): SessionEvent[] => {
    const keys = pilot.keys(session.simulation.top.world, session.ticks);
    const events = keyEvents(held, keys);
    held = keys;
    session.tick(events);
    return events;
  };
  while (!pilot.hasArrived(session.simulation.top.world)) {
    if (session.exitStatus !== undefined || frames.length > MOST_FRAMES)
      throw new Error(`The pilot of ${demo} lost its way.`);
    frames.push(Array.from({ length: Math.ceil(session.tickRate / FPS) }, tick));
  }
  return { scene, frames };
}
