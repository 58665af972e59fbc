import { Body, Collider, type Context, defineGame, defineScene, Position, Solid, Velocity } from 'ttycade';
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

const SIZE_COUNTS = [500, 4000];
const SIZE_PASSES = 8;
/** Eight times as many may cost this many times as much. Trying every pair would cost 64 times. */
const MOST_GROWTH = 20;

type Fill = (context: Context, count: number) => void;

const box = (x: number, y: number, width: number, height = width) => [Position({ x, y }), Collider({ width, height })];

/** Solid bodies, plain bodies and sensors in turn, each in a square of its own. */
const scattered =
  (size: number, speed: number): Fill =>
  ({ world, random }, count) => {
    const across = Math.ceil(Math.sqrt(count));
    for (let index = 0; index < count; index++) {
      const velocity = Velocity({ x: random.float(-speed, speed), y: random.float(-speed, speed) });
      const kind = [[Body({ bounce: 1 }), Solid()], [Body({ bounce: 1 })], []][index % 3];
      world.spawn(box((index % across) * size * 4, Math.floor(index / across) * size * 4, size), velocity, kind);
    }
  };

const FILLS: Record<string, Fill> = {
  tiny: scattered(0.01, 0.1),
  huge: scattered(10_000, 60),
  fast: scattered(2, 600),
  mixed(context, count) {
    scattered(0.05, 1)(context, count * 0.6);
    for (let index = 1; index <= count * 0.4; index++) context.world.spawn(box(index * -600, 0, 500), Solid());
  },
  long({ world }, count) {
    for (let row = 0; row < count; row += 2) {
      world.spawn(box(0, row * 4, 50_000, 1), Solid());
      world.spawn(box(row, row * 4 - 2, 2), Body({ gravity: 200 }));
    }
  },
  crates({ world }, count) {
    world.spawn(box(0, 4, count * 6, 4), Solid());
    for (let index = 0; index < count; index++) world.spawn(box(index * 6, 0, 4), Body({ gravity: 200 }), Solid());
  },
  tower({ world }, count) {
    world.spawn(box(0, 0, 4), Solid(), Velocity({ x: 10, y: -30 }));
    for (let level = count; level > 0; level--) world.spawn(box(0, level * -4, 4), Body({ gravity: 200 }), Solid());
  },
};

export const bodies: Suite = {
  name: 'bodies',
  description: `a tick of bodies, solids and sensors (target: ${MOST_GROWTH} times the cost for 8 times as many)`,
  async *run() {
    for (const [name, fill] of Object.entries(FILLS)) {
      const games = await Promise.all(
        SIZE_COUNTS.map((count) => {
          const play = defineScene({ enter: (context) => fill(context, count) });
          return startGame(defineGame({ name: 'bench', scenes: { play } }));
        }),
      );
      // Both run for as many ticks, or one crowd would have spread further than the other.
      const [few, many] = bestTimes(
        SIZE_PASSES,
        games.map((game) => () => game.tick()),
      );
      const cells = {
        scene: name,
        [`ms for ${SIZE_COUNTS[0]}`]: few.toFixed(2),
        [`ms for ${SIZE_COUNTS[1]}`]: many.toFixed(2),
        ratio: `${(many / few).toFixed(1)}x`,
      };
      yield { cells, failures: many > MOST_GROWTH * few ? [`over ${MOST_GROWTH} times the fewest`] : [] };
    }
  },
};
