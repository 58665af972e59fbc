import { Collider, type Context, defineGame, defineScene, Position, Velocity } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';
import { bestTimes, type Suite } from '../suite.ts';

const COUNTS = [1000, 10_000];
const SIZE = 8;
/** Each has this much room, so the boxes cover 16% of the field. */
const AREA_EACH = 20 * 20;
const SPEED = 60;
/** Colliders times ticks in a pass. Passes of like length are alike in how often other processes cut in. */
const WORK = 20_000;
const PASSES = 500;
const MOST_MILLISECONDS = 4;
const MOST_RATIO = 12;

interface Crowd {
  readonly game: TestGame;
  /** How many pairs the game's system saw begin to touch in its last tick. */
  entered: number;
}

async function start(count: number): Promise<Crowd> {
  const side = Math.sqrt(count * AREA_EACH);
  function turnAtEdges({ world }: Context): void {
    world.columns([Position, Velocity], (rows, position, velocity) => {
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        if (position.x[row] < 0 || position.x[row] > side) velocity.x[row] *= -1;
        if (position.y[row] < 0 || position.y[row] > side) velocity.y[row] *= -1;
      }
    });
  }
  function countEntered({ physics }: Context): void {
    crowd.entered = [...physics.entered(Collider, Collider)].length;
  }
  const play = defineScene({
    enter({ world, random }) {
      const pair = (least: number, most: number) => ({ x: random.float(least, most), y: random.float(least, most) });
      for (let index = 0; index < count; index++) {
        world.spawn(Position(pair(0, side)), Velocity(pair(-SPEED, SPEED)), Collider({ width: SIZE, height: SIZE }));
      }
    },
    systems: [turnAtEdges, countEntered],
  });
  const crowd = { game: await startGame(defineGame({ name: 'bench', scenes: { play } })), entered: 0 };
  return crowd;
}

/** The pairs that overlap now, by trying every one. */
function overlapping({ world }: TestGame): Set<number> {
  const places = world.query([Position]).map((entity) => ({ ...world.get(entity, Position) }));
  const pairs = new Set<number>();
  places.forEach(({ x, y }, a) => {
    for (let b = 0; b < a; b++) {
      if (Math.abs(x - places[b].x) < SIZE && Math.abs(y - places[b].y) < SIZE) pairs.add(a * places.length + b);
    }
  });
  return pairs;
}

export const colliders: Suite = {
  name: 'colliders',
  description: `a tick of moving ${SIZE}x${SIZE} boxes (target: ${MOST_MILLISECONDS} ms, and ${MOST_RATIO} times the fewest)`,
  async *run() {
    const crowds = await Promise.all(COUNTS.map(start));
    const jobs = crowds.map((crowd, at) => () => crowd.game.tick(WORK / COUNTS[at]));
    const times = bestTimes(PASSES, jobs).map((time, at) => (time * COUNTS[at]) / WORK);
    for (const [at, crowd] of crowds.entries()) {
      const before = overlapping(crowd.game);
      crowd.game.tick();
      const after = overlapping(crowd.game);
      // A system sees the contacts of the tick before.
      crowd.game.tick();
      const fresh = [...after].filter((pair) => !before.has(pair)).length;
      const failures = crowd.entered === fresh ? [] : [`${fresh} pairs entered, not ${crowd.entered}`];
      if (times[at] >= MOST_MILLISECONDS) failures.push(`over ${MOST_MILLISECONDS} ms`);
      if (times[at] > MOST_RATIO * times[0]) failures.push(`over ${MOST_RATIO} times the fewest`);
      const cells = {
        colliders: String(COUNTS[at]),
        touching: String(after.size),
        entered: String(crowd.entered),
        ms: times[at].toFixed(3),
        ratio: `${(times[at] / times[0]).toFixed(1)}x`,
      };
      yield { cells, failures };
    }
  },
};
